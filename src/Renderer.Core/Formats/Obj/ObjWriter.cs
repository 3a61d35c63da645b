using System.Text;
using Renderer.Core.Geometry;
using Renderer.Core.Scenes;
using static System.FormattableString;

namespace Renderer.Core.Formats.Obj;

/// <summary>Writes Wavefront OBJ models, with coordinates that read back exactly.</summary>
internal static class ObjWriter
{
    /// <summary>Writes a mesh's triangles as one object.</summary>
    public static void Write(Stream stream, string name, Mesh mesh, CancellationToken cancellation)
    {
        using var writer = new StreamWriter(stream, new UTF8Encoding(), bufferSize: 65_536, leaveOpen: true);
        writer.Write($"o {Word(name)}\n");
        foreach (var (x, y, z) in mesh.Positions)
        {
            cancellation.ThrowIfCancellationRequested();
            writer.Write(Invariant($"v {x} {y} {z}\n"));
        }
        foreach (var (a, b, c) in mesh.Triangles)
        {
            cancellation.ThrowIfCancellationRequested();
            writer.Write(Invariant($"f {a + 1} {b + 1} {c + 1}\n"));
        }
    }

    /// <summary>Writes line segments, under the name of the object to which each belongs.</summary>
    public static void WriteLines(
        Stream stream, IEnumerable<(string Name, Vec3 From, Vec3 To)> segments, CancellationToken cancellation)
    {
        using var writer = new StreamWriter(stream, new UTF8Encoding(), bufferSize: 65_536, leaveOpen: true);
        var (current, vertices) = (default(string), 0);
        foreach (var (name, from, to) in segments)
        {
            cancellation.ThrowIfCancellationRequested();
            if (name != current)
                writer.Write($"o {Word(current = name)}\n");
            writer.Write(Invariant($"v {from.X} {from.Y} {from.Z}\nv {to.X} {to.Y} {to.Z}\n"));
            writer.Write(Invariant($"l {++vertices} {++vertices}\n"));
        }
    }

    /// <summary>OBJ has no quoting, so whatever could end, continue or comment out the line is replaced.</summary>
    private static string Word(string name) =>
        string.Concat(name.Select(c => char.IsControl(c) || char.IsWhiteSpace(c) || c is '\\' or '#' ? '_' : c));
}
