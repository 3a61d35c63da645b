using System.Numerics;
using System.Text;

namespace Renderer.Benchmarks;

/// <summary>Writes a rolling square of about so many triangles as a model file.</summary>
internal sealed class Terrain(int triangles)
{
    private readonly int _side = (int)Math.Round(Math.Sqrt(triangles / 2.0));

    private int Vertices => (_side + 1) * (_side + 1);

    private int Triangles => 2 * _side * _side;

    /// <summary>The formats are obj, ply, stl, text.ply and text.stl.</summary>
    public void Write(string path, string format)
    {
        using var file = new FileStream(path, FileMode.Create, FileAccess.Write, FileShare.None, 1 << 20);
        using var text = new StreamWriter(file, new UTF8Encoding(), 1 << 16, leaveOpen: true);
        using var binary = new BinaryWriter(file, Encoding.ASCII, leaveOpen: true);
        switch (format)
        {
            case "obj":
                WriteLists(text, "v ", "f", first: 1);
                break;
            case "text.ply":
                text.Write(PlyHeader("ascii"));
                WriteLists(text, "", "3", first: 0);
                break;
            case "ply":
                WritePly(binary);
                break;
            case "stl":
                WriteStl(binary);
                break;
            case "text.stl":
                WriteStl(text);
                break;
            default:
                throw new ArgumentException($"unknown format '{format}'");
        }
    }

    private static string Text(Vector3 p) => FormattableString.Invariant($"{p.X:F4} {p.Y:F4} {p.Z:F4}");

    private static void Write(BinaryWriter writer, Vector3 p)
    {
        for (int axis = 0; axis < 3; axis++)
            writer.Write(p[axis]);
    }

    private Vector3 Position(int vertex)
    {
        var (z, x) = Math.DivRem(vertex, _side + 1);
        return new Vector3(x, 20 * MathF.Sin(x / 40f) * MathF.Cos(z / 30f), z) / 10;
    }

    private IEnumerable<int[]> Faces()
    {
        for (int cell = 0; cell < _side * _side; cell++)
        {
            int near = cell + cell / _side, far = near + _side + 1;
            yield return [near, far, near + 1];
            yield return [near + 1, far, far + 1];
        }
    }

    private string PlyHeader(string format) =>
        $"ply\nformat {format} 1.0\nelement vertex {Vertices}\nproperty float x\nproperty float y\nproperty float z\n"
        + $"element face {Triangles}\nproperty list uchar int vertex_indices\nend_header\n";

    private void WriteLists(StreamWriter writer, string vertex, string face, int first)
    {
        for (int i = 0; i < Vertices; i++)
            writer.Write($"{vertex}{Text(Position(i))}\n");
        foreach (int[] corners in Faces())
            writer.Write($"{face} {corners[0] + first} {corners[1] + first} {corners[2] + first}\n");
    }

    private void WritePly(BinaryWriter writer)
    {
        writer.Write(Encoding.ASCII.GetBytes(PlyHeader("binary_little_endian")));
        for (int i = 0; i < Vertices; i++)
            Write(writer, Position(i));
        foreach (int[] corners in Faces())
        {
            writer.Write((byte)3);
            Array.ForEach(corners, writer.Write);
        }
    }

    private void WriteStl(BinaryWriter writer)
    {
        writer.Write(new byte[80]);
        writer.Write(Triangles);
        foreach (int[] corners in Faces())
        {
            Write(writer, Vector3.UnitY);
            foreach (int corner in corners)
                Write(writer, Position(corner));
            writer.Write((ushort)0);
        }
    }

    private void WriteStl(StreamWriter writer)
    {
        string[] lines = [.. Enumerable.Range(0, Vertices).Select(i => $"vertex {Text(Position(i))}\n")];
        writer.Write("solid terrain\n");
        foreach (int[] c in Faces())
            writer.Write($"facet normal 0 1 0\nouter loop\n{lines[c[0]]}{lines[c[1]]}{lines[c[2]]}endloop\nendfacet\n");
        writer.Write("endsolid terrain\n");
    }
}
