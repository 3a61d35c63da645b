using System.Text;
using Renderer.Core.Scenes;
using static System.FormattableString;

namespace Renderer.Core.Formats.Obj;

/// <summary>Writes a mesh's triangles as one Wavefront OBJ object, with coordinates that read back exactly.</summary>
internal static class ObjWriter
{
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

    /// <summary>OBJ has no quoting, so whatever could end, continue or comment out the line is replaced.</summary>
    private static string Word(string name) =>
        string.Concat(name.Select(c => char.IsControl(c) || char.IsWhiteSpace(c) || c is '\\' or '#' ? '_' : c));
}
