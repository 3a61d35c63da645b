using Renderer.Core.Execution;
using Renderer.Core.Geometry;
using Renderer.Core.Scenes;
using Renderer.Core.Tracing;
using Renderer.Shadows.Reference;

namespace Renderer.Tests.Tracing;

public class BvhTests
{
    [Theory]
    [InlineData(0, 1, 0), InlineData(1, 1, 0), InlineData(900, 1, 0)]
    [InlineData(900, 1e-8, 0), InlineData(900, 1e8, 0), InlineData(900, 1, 1e6)]
    public void The_tree_gives_the_answer_of_testing_every_triangle(int count, double scale, double offset)
    {
        var random = new Random(count);
        Vec3 Place(Vec3 p) => p * scale + new Vec3(offset, offset, offset);
        var centers = Enumerable.Range(0, count).Select(_ => random.InCube(1)).ToArray();
        // Every other triangle is level, which gives it a box with no thickness.
        Vec3[] positions = [.. Enumerable.Range(0, 3 * count)
            .Select(i => Place(centers[i / 3] + Flatten(random.InCube(0.15), i / 3)))];
        Triangle[] triangles = [.. Enumerable.Range(0, count).Select(i => new Triangle(3 * i, 3 * i + 1, 3 * i + 2))];
        var bvh = Build(new(positions, triangles));

        int lastBlocker = -1, blocked = 0;
        for (int ray = 0; ray < 1000; ray++)
        {
            Vec3 origin = Place(random.InCube(1.2)), reach = Flatten(random.InCube(1), ray) * scale;
            bool expected = triangles.Any(t =>
                MollerTrumboreTest.Hits(origin, reach, positions[t.A], positions[t.B], positions[t.C]));
            Assert.Equal(expected, bvh.IsBlocked<WatertightTest>(origin, reach, ref lastBlocker));
            blocked += expected ? 1 : 0;
        }
        Assert.InRange(blocked, count / 10, 900);

        static Vec3 Flatten(Vec3 v, int index) => index % 2 == 0 ? v with { Y = 0 } : v;
    }

    [Fact]
    public void No_ray_leaves_a_closed_mesh_through_an_edge()
    {
        var (sphere, random) = (Shapes.Sphere(new(0.3, 0.1, 7), 1, 48), new Random(1));
        var bvh = Build(sphere);

        Assert.All(sphere.Triangles, t =>
        {
            Vec3 origin = new Vec3(0.3, 0.1, 7) + random.InCube(0.4);
            Vec3 a = sphere.Positions[t.A], b = sphere.Positions[t.B];
            Vec3 onEdge = a + (b - a) * random.Between(0.1, 0.9);
            int lastBlocker = -1;
            Assert.True(bvh.IsBlocked<WatertightTest>(origin, (onEdge - origin) * 2, ref lastBlocker));
        });
    }

    [Fact]
    public void Thousands_of_copies_of_one_triangle_still_make_a_shallow_tree()
    {
        Vec3[] corners = [new(0, 0, 0), new(1, 0, 0), new(0, 1, 0)];
        var bvh = Build(new(corners, [.. Enumerable.Repeat(new Triangle(0, 1, 2), 20_000)]));
        int lastBlocker = -1;

        Assert.False(bvh.IsBlocked<WatertightTest>(new(0.9, 0.9, -1), new(0, 0, 2), ref lastBlocker));
        Assert.True(bvh.IsBlocked<WatertightTest>(new(0.1, 0.1, -1), new(0, 0, 2), ref lastBlocker));
    }

    private static Bvh Build(Mesh mesh) =>
        new(mesh.Positions, mesh.Triangles, Bounds.Of(mesh.Positions), new Workers(2, default));
}
