using Renderer.Core.Geometry;
using Renderer.Core.Scenes;

namespace Renderer.Tests.Scenes;

public class ShapesTests
{
    [Fact]
    public void Solids_are_welded_watertight_and_as_large_as_announced()
    {
        var random = new Random(1);
        for (int segments = 3; segments < 30; segments++)
        {
            var center = new Vec3(random.NextDouble(), random.NextDouble(), random.NextDouble()) * 10;
            double r = 0.1 + random.NextDouble(), more = 0.1 + random.NextDouble();

            AssertClosed(Shapes.Box(center, center + new Vec3(r, more, 1)), Shapes.BoxTriangles, holes: 0);
            AssertClosed(Shapes.Sphere(center, r, segments), Shapes.SphereTriangles(segments), holes: 0);
            AssertClosed(Shapes.Cylinder(center, r, more, segments), Shapes.CylinderTriangles(segments), holes: 0);
            AssertClosed(Shapes.Torus(center, r + more, r, segments), Shapes.TorusTriangles(segments), holes: 1);
        }
    }

    [Fact]
    public void Solids_face_outwards_and_by_default_hold_the_true_volume_within_one_percent()
    {
        const int Segments = Shapes.DefaultSegments;
        var center = new Vec3(1, 2, 3);

        Assert.Equal(6, Volume(Shapes.Box(center, center * 2)), 1e-12);
        Assert.InRange(Volume(Shapes.Sphere(center, 2, Segments)) / (4 * Math.PI * 8 / 3), 0.99, 1);
        Assert.InRange(Volume(Shapes.Cylinder(center, 2, 5, Segments)) / (Math.PI * 4 * 5), 0.99, 1);
        Assert.InRange(Volume(Shapes.Torus(center, 3, 0.5, Segments)) / (2 * Math.PI * Math.PI * 3 * 0.25), 0.99, 1);
    }

    [Fact]
    public void Smooth_corners_lie_on_the_true_surface_and_carry_its_normal()
    {
        AssertOffsetFrom(Shapes.Sphere(default, 2, 9), 2, _ => default);
        AssertOffsetFrom(Shapes.Cylinder(default, 2, 5, 9), 2, p => new(0, p.Y, 0));
        AssertOffsetFrom(Shapes.Torus(default, 3, 0.5, 9), 0.5, p => (p with { Y = 0 }).Normalized() * 3);
    }

    [Fact]
    public void Only_the_caps_of_a_cylinder_are_flat()
    {
        var mesh = Shapes.Cylinder(default, 1, 2, 7);

        Assert.Equal(
            mesh.Triangles.Select(t => Corners(t).DistinctBy(i => mesh.Positions[i].Y).Count() == 1),
            mesh.NormalTriangles.Select(t => t == Mesh.Flat));
    }

    private static int[] Corners(Triangle t) => [t.A, t.B, t.C];

    private static double Volume(Mesh mesh) =>
        mesh.Triangles.Sum(t => mesh.Positions[t.A].Dot(mesh.Positions[t.B].Cross(mesh.Positions[t.C]))) / 6;

    private static void AssertClosed(Mesh mesh, int triangles, int holes)
    {
        var edges = mesh.Triangles.SelectMany(t => new[] { (t.A, t.B), (t.B, t.C), (t.C, t.A) }).ToHashSet();

        Assert.Equal(triangles, mesh.Triangles.Length);
        Assert.Equal(3 * triangles, edges.Count);
        Assert.True(edges.All(edge => edges.Contains((edge.Item2, edge.Item1))));
        Assert.Equal(2 - 2 * holes, mesh.Positions.Distinct().Count() - edges.Count / 2 + triangles);
        Assert.True(Volume(mesh) > 0);
    }

    private static void AssertOffsetFrom(Mesh mesh, double distance, Func<Vec3, Vec3> nearestOnCore)
    {
        var corners = mesh.Triangles.SelectMany(Corners).Zip(mesh.NormalTriangles.SelectMany(Corners));
        Assert.All(corners.Where(corner => corner.Second >= 0), corner =>
        {
            Vec3 point = mesh.Positions[corner.First], normal = mesh.Normals[corner.Second].Normalized();
            Assert.Equal(0, (nearestOnCore(point) + normal * distance - point).Length, 1e-14);
        });
    }
}
