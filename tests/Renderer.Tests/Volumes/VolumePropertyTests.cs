using System.Numerics;
using Renderer.Core.Geometry;
using Renderer.Core.Scenes;
using Renderer.Shadows.Volumes;

namespace Renderer.Tests.Volumes;

public sealed class VolumePropertyTests
{
    public static TheoryData<string> Kinds => [.. AwkwardScenes.Kinds];

    [Theory]
    [MemberData(nameof(Kinds))]
    public void The_volume_is_closed_and_holds_exactly_the_points_whose_ray_is_blocked(string kind)
    {
        for (int seed = 0; seed < (kind == "crowd" ? 2 : 12); seed++)
        {
            var random = new Random(seed);
            Check(AwkwardScenes.Make(kind, random), random, $"{kind}, seed {seed}");
        }
    }

    [Theory]
    [InlineData(1e-8, 0)]
    [InlineData(1e-3, 1)]
    [InlineData(0.1, 1e4)]
    [InlineData(1e8, 1e8)]
    public void Scale_and_place_do_not_matter(double scale, double offset)
    {
        var random = new Random(100 + Math.ILogB(scale));
        foreach (string kind in AwkwardScenes.Kinds.Where(kind => kind != "crowd"))
            Check(AwkwardScenes.Make(kind, random).Moved(scale, random.InCube(offset)), random, kind);
    }

    [Theory]
    [MemberData(nameof(Kinds))]
    public void The_area_does_not_depend_on_order_or_on_copies(string kind)
    {
        var (light, objects) = AwkwardScenes.Make(kind, new(50));

        double area = Build(light, objects).Area;

        Assert.Equal(area, Build(light, [.. Enumerable.Reverse(objects), objects[0]]).Area, 1e-10 * area);
    }

    private static ShadowVolume Build(Vec3 light, List<SceneObject> objects) =>
        ShadowVolume.Build(new(new() { Objects = objects }), light);

    private static void Check((Vec3 Light, List<SceneObject> Objects) scene, Random random, string name)
    {
        var volume = Build(scene.Light, scene.Objects);
        var obj = WrittenObj.Of(volume.Mesh);
        Vec3[][] triangles = [.. new Scene { Objects = scene.Objects }.Triangles()];
        var (min, max) = volume.FarBound;

        Assert.True(obj.IsClosed, name);
        Assert.True(volume.Area <= volume.SeparateArea * (1 + 1e-6), name);
        foreach (var point in Samples(obj, volume.FarBound, random))
        {
            bool inBounds = Vec3.Max(min, Vec3.Min(point, max)) == point;
            bool shadowed = inBounds && triangles.Any(triangle => Blocks(triangle, scene.Light, point));
            double winding = obj.WindingNumber(point);
            Assert.True(Math.Abs(winding - (shadowed ? 1 : 0)) < 1e-3, $"{name}: {point} has winding number {winding}");
        }
    }

    /// <summary>Points anywhere, and points just off the faces, where a small fault would show.</summary>
    private static IEnumerable<Vec3> Samples(WrittenObj obj, Bounds box, Random random)
    {
        for (int i = 0; i < 30; i++)
            yield return box.Center + random.InCube(box.Size / 2);
        for (int i = 0; i < 50 && obj.Faces.Length > 0; i++)
        {
            var face = obj.Faces[random.Next(obj.Faces.Length)];
            yield return face[0] + (face[1] - face[0]) * (1 / 3.0) + (face[2] - face[0]) * (1 / 3.0)
                + random.InCube(1e-4 * box.Size);
        }
    }

    /// <summary>Whether the open segment passes through the triangle.</summary>
    private static bool Blocks(Vec3[] t, Vec3 light, Vec3 point)
    {
        int side = Orientation(t[0], t[1], t[2], light);
        return side != 0 && Orientation(t[0], t[1], t[2], point) == -side
            && Orientation(t[0], t[1], point, light) == side
            && Orientation(t[1], t[2], point, light) == side
            && Orientation(t[2], t[0], point, light) == side;
    }

    /// <summary>The sign of a tetrahedron's volume. A light that touches a face needs it exact.</summary>
    private static int Orientation(Vec3 a, Vec3 b, Vec3 c, Vec3 d)
    {
        double volume = (b - a).Cross(c - a).Dot(d - a);
        if (Math.Abs(volume) > 1e-12 * (b - a).Length * (c - a).Length * (d - a).Length)
            return Math.Sign(volume);
        BigInteger[] u = Difference(b, a), v = Difference(c, a), w = Difference(d, a);
        return (u[0] * (v[1] * w[2] - v[2] * w[1]) + u[1] * (v[2] * w[0] - v[0] * w[2])
            + u[2] * (v[0] * w[1] - v[1] * w[0])).Sign;

        static BigInteger[] Difference(Vec3 p, Vec3 q) =>
            [.. Enumerable.Range(0, 3).Select(i => Whole(p[i]) - Whole(q[i]))];

        static BigInteger Whole(double value) => new(Math.ScaleB(value, 200));
    }
}
