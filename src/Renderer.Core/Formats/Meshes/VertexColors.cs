using Renderer.Core.Execution;
using Renderer.Core.Geometry;
using Renderer.Core.Imaging;
using Renderer.Core.Scenes;

namespace Renderer.Core.Formats.Meshes;

/// <summary>The colours that model files give to vertices and faces, which are sRGB.</summary>
internal static class VertexColors
{
    /// <summary>The material of a mesh that has no other: under colours it is white, and leaves them alone.</summary>
    public static Material MaterialUnder(Mesh mesh) => mesh.Colors.Length > 0 ? new(Rgb.Grey(1)) : Material.Default;

    /// <summary>
    /// Makes colours linear, in place. Where the format does not say which code is <paramref name="white"/>, it is 255
    /// if any code reaches 2, and otherwise 1. A code that is not a number is white.
    /// </summary>
    public static void Decode(Rgb[] colors, double? white, Workers workers)
    {
        if (colors.Length == 0)
            return;
        double full = white ?? (Array.Exists(colors, c => c.R >= 2 || c.G >= 2 || c.B >= 2) ? 255 : 1);
        double[] table = [.. Enumerable.Range(0, 256).Select(code => Compute(code))];
        workers.ForRanges(colors.Length, (start, end) =>
        {
            foreach (ref var color in colors.AsSpan(start..end))
                color = new(Linear(color.R), Linear(color.G), Linear(color.B));
        });

        double Linear(double code) => (byte)code == code ? table[(byte)code] : Compute(code);

        double Compute(double code) => code < full ? Srgb.ToLinear(Math.Max(0, code) / full) : 1;
    }

    /// <summary>Gives each triangle a colour, and therefore vertices of its own.</summary>
    public static Mesh Paint(Mesh mesh, Rgb[] ofTriangles)
    {
        var painted = mesh with
        {
            Positions = new Vec3[3 * ofTriangles.Length],
            Colors = new Rgb[3 * ofTriangles.Length],
            Triangles = new Triangle[ofTriangles.Length],
        };
        for (int i = 0; i < ofTriangles.Length; i++)
        {
            var (from, to) = (mesh.Triangles[i], painted.Triangles[i] = new(3 * i, 3 * i + 1, 3 * i + 2));
            painted.Positions[to.A] = mesh.Positions[from.A];
            painted.Positions[to.B] = mesh.Positions[from.B];
            painted.Positions[to.C] = mesh.Positions[from.C];
            painted.Colors.AsSpan(to.A, 3).Fill(ofTriangles[i]);
        }
        return painted;
    }
}
