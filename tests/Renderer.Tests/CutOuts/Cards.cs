using Renderer.Core.Geometry;
using Renderer.Core.Imaging;
using Renderer.Core.Imaging.Textures;
using Renderer.Core.Scenes;

namespace Renderer.Tests.CutOuts;

/// <summary>Masks, and flat cards that cover the unit square to lay them on.</summary>
internal static class Cards
{
    public static TextureMap Mask(int width, int height, Func<int, int, double> alpha)
    {
        var image = new Image(width, height, 4);
        for (int i = 0; i < width * height; i++)
            image.Values[4 * i + 3] = (float)alpha(i % width, height - 1 - i / width);
        return new(new Bitmap(new(image, IsLinear: false), isColor: false)) { Channel = 3 };
    }

    public static TextureMap Disk(int size) =>
        Mask(size, size, (x, y) => size * 0.4 + 0.5 - double.Hypot(x + 0.5 - size / 2.0, y + 0.5 - size / 2.0));

    /// <summary>A grid with no shared vertices. <paramref name="place"/> is given a triangle and a corner.</summary>
    public static SceneObject Card(TextureMap mask, int cells = 1, Func<int, Vec2, Vec2> place = null)
    {
        Vec2[] square = [new(0, 0), new(1, 0), new(1, 1), new(1, 1), new(0, 1), new(0, 0)];
        Vec2[] points =
        [
            .. Enumerable.Range(0, cells * cells).SelectMany(cell => square.Select(corner =>
                new Vec2((corner.X + cell % cells) / cells, (corner.Y + cell / cells) / cells))),
        ];
        Triangle[] triangles = [.. points.Chunk(3).Select((_, i) => new Triangle(3 * i, 3 * i + 1, 3 * i + 2))];
        var mesh = new Mesh([.. points.Select(point => new Vec3(point.X, point.Y, 0.1))], triangles)
        {
            TexCoords = [.. points.Select((point, i) => place?.Invoke(i / 3, point) ?? point)],
            TexCoordTriangles = triangles,
        };
        return new("card", mesh) { Material = Material.Default with { AlphaMap = mask } };
    }

    public static Vec2 Flat(Vec3 point) => new(point.X, point.Y);

    public static double Area(Mesh mesh, Triangle t) =>
        (mesh.Positions[t.B] - mesh.Positions[t.A]).Cross(mesh.Positions[t.C] - mesh.Positions[t.A]).Z / 2;

    /// <summary>The texture coordinates of every triangle over a point.</summary>
    public static IEnumerable<Vec2> Hits(Mesh mesh, Vec2 point)
    {
        for (int i = 0; i < mesh.Triangles.Length; i++)
        {
            var (t, uv) = (mesh.Triangles[i], mesh.TexCoordTriangles[i]);
            Vec2 a = Flat(mesh.Positions[t.A]) - point, b = Flat(mesh.Positions[t.B]) - point;
            Vec2 c = Flat(mesh.Positions[t.C]) - point;
            if ((b.Cross(c), c.Cross(a), a.Cross(b)) is ( > 0 and var u, > 0 and var v, > 0 and var w))
            {
                var sum = mesh.TexCoords[uv.A] * u + mesh.TexCoords[uv.B] * v + mesh.TexCoords[uv.C] * w;
                yield return sum * (1 / (u + v + w));
            }
        }
    }

    /// <summary>The directed edges that no triangle runs back along, bit for bit.</summary>
    public static List<(Vec3 From, Vec3 To)> OpenEdges(Mesh mesh)
    {
        var p = mesh.Positions;
        var edges = mesh.Triangles.SelectMany(t => new[] { (p[t.A], p[t.B]), (p[t.B], p[t.C]), (p[t.C], p[t.A]) });
        return [.. edges.Except(edges.Select(edge => (edge.Item2, edge.Item1)))];
    }
}
