using Renderer.Core.Execution;
using Renderer.Core.Geometry;
using Renderer.Core.Scenes;
using Renderer.Shadows.FromPoint;
using Renderer.Shadows.Maps;
using static Renderer.Shadows.Maps.EdgeKind;
using static Renderer.Tests.Stage;

namespace Renderer.Tests.Maps;

public class KnownMapsTests
{
    private static Camera Corner => new(new(4, 3, 5), default, Up);

    /// <summary>Shows -5 to 5 on X and Y, at ten pixels to a unit.</summary>
    private static Camera Plan => new(new(0, 0, 5), default, Up) { OrthographicHeight = 10 };

    private static SceneObject Cube => Box(new(-1, -1, -1), new(1, 1, 1));

    [Fact]
    public void A_turned_cube_has_three_faces_three_creases_and_no_diagonals()
    {
        var map = Map(Corner, Cube with { Transform = Transform.Compose(new(1, 1, 1), new(3, 7, 11), default) });

        Assert.Equal((11, 4), (map.Vertices.Count, map.Faces.Count));
        Assert.Equal([(Silhouette, 6), (Crease, 3), (Border, 4)], Census(map));
        Assert.Equal([(Silhouette, 7), (Crease, 3), (Crease, 2)], Strokes(map).OrderDescending().OrderBy(s => s.Kind));
    }

    [Fact]
    public void A_square_before_another_is_a_hole_in_it_and_is_on_the_left_of_its_contour()
    {
        var map = Map(Plan, Square(1, 1), Square(3, 0));

        Assert.Equal(
            [(400, 1), (3200, 2), (6400, 2)], map.Faces.Select(f => (Math.Round(f.Area, 9), f.Rings.Length)).Order());
        Assert.Equal([(Silhouette, 4), (Contour, 4), (Border, 4)], Census(map));
        Assert.All(map.Edges.Where(e => e.Kind == Contour), e => Assert.Equal(1, map.PointOn(e.Left.Facet, e.From).Z));
    }

    [Fact]
    public void Sheets_that_pass_through_each_other_meet_in_an_intersection()
    {
        var tilted = Face(new(-1, -1, -1), new(1, -1, 1), new(1, 1, 1), new(-1, 1, -1));
        var map = Map(Plan, Joined(Square(3, 0), tilted));

        var edge = Assert.Single(map.Edges, edge => edge.Kind == Intersection);
        Assert.Equal([new(50, 40, 0), new(50, 60, 0)], new[] { edge.From, edge.To }.Select(Place).OrderBy(p => p.Y));

        Vec3 Place(int vertex) => new(Math.Round(map.Vertices[vertex].X, 9), Math.Round(map.Vertices[vertex].Y, 9), 0);
    }

    [Fact]
    public void A_contour_is_cut_where_its_sides_pass_each_other()
    {
        var map = Map(
            Plan, Face(new(0, -1, -1), new(0, 3, 3), new(-2, 0, 0)), Face(new(0, -1, 1), new(0, 3, -3), new(2, 0, 0)));

        var halves = map.Edges.Where(edge => edge.Kind == Contour).ToArray();
        Assert.Equal([0, 1], halves.Select(edge => map.ObjectOf(edge.Left.Facet)).Order());
        Assert.Equal(
            [10, 30], halves.Select(e => Math.Round((map.Vertices[e.To] - map.Vertices[e.From]).Length, 9)).Order());
    }

    [Fact]
    public void Of_faces_in_one_plane_the_later_is_seen_however_they_are_rounded()
    {
        var turn = Transform.Compose(new(1, 1, 1), new(20, 30, 10), new(0.1, 0.2, 0.3));
        SceneObject wall = Square(2, 0) with { Transform = turn }, decal = Square(0.7, 0) with { Transform = turn };

        Assert.Equal([(Silhouette, 4), (Intersection, 4), (Border, 4)], Census(Map(Plan, wall, decal)));
        Assert.Equal([(Silhouette, 4), (Border, 4)], Census(Map(Plan, decal, wall)));
        Assert.Equal([(Silhouette, 4), (Border, 4)], Census(Map(Plan, Joined(Square(2, 0), Square(2, 0)))));
    }

    [Theory]
    [InlineData(16, false, 30, false), InlineData(16, false, 10, true)]
    [InlineData(8, false, 30, true), InlineData(8, true, 30, false), InlineData(8, true, 0, true)]
    public void Facets_are_drawn_only_past_the_crease_angle_and_where_normals_do_not_smooth_them(
        int segments, bool smooth, double angle, bool hasCreases)
    {
        var ball = new SceneObject("ball", Shapes.Sphere(default, 1, segments)) { Smooth = smooth };
        var map = new VisibilityMap(new(new() { Objects = [ball] }), new CameraChart(new(Corner, 100, 100)), angle);

        Assert.Equal(hasCreases, Strokes(map).Any(stroke => stroke.Kind == Crease));
        Assert.Single(Strokes(map), stroke => stroke.Kind == Silhouette);
    }

    [Fact]
    public void A_crack_is_in_the_map_but_not_in_the_drawing()
    {
        var map = Map(Plan, Joined(
            Face(new(-2, -2, 0), new(0, -2, 0), new(0, 2, 0), new(-2, 2, 0)),
            Face(new(1e-6, -2, 0), new(2, -2, 0), new(2, 0.3, 0), new(2e-6, 0.3, 0)),
            Face(new(2e-6, 0.3, 0), new(2, 0.3, 0), new(2, 2, 0), new(1e-6, 2, 0))));

        Assert.Equal(3, map.Faces.Count);
        Assert.Equal(160, Ink(map), 1e-3);
    }

    [Fact]
    public void A_wire_is_drawn_once()
    {
        var wire = Face(new(0, -1, 1), new(1e-6, -1, 1), new(1e-6, 1, 1), new(0, 1, 1));

        Assert.Equal(20, Ink(Map(Plan, wire)), 1e-3);
        Assert.Equal(20, Ink(Map(Plan, wire, Square(9, 0))), 1e-3);
    }

    [Fact]
    public void The_sphere_inside_a_cube_is_the_cube_with_no_trace_of_the_trees_walls()
    {
        var map = new VisibilityMap(
            new(new() { Objects = [Cube] }), new SphereChart(new(new(0.3, -0.2, 0.5), default, Up), 100));

        Assert.Equal((8, 6), (map.Vertices.Count, map.Faces.Count));
        Assert.Equal([(Crease, 12)], Census(map));
    }

    [Fact]
    public void An_orthographic_camera_sees_nothing_behind_its_plane()
    {
        var ramp = Face(new(-2, -1, 3), new(2, -1, 7), new(2, 1, 7), new(-2, 1, 3));

        Assert.Equal(400, Map(Plan, ramp).Faces.Single(face => face.Facet is not null).Area, 1e-9);
    }

    [Fact]
    public void Each_limit_and_cancellation_stops_the_work()
    {
        var (soup, chart) = (new TriangleSoup(new() { Objects = [Cube] }), new CameraChart(new(Corner, 9, 9)));
        (TreeLimits, string)[] cases =
            [(new() { Splits = 5 }, "splits"), (new() { Steps = 5 }, "steps"), (new() { IntegerBytes = 5 }, "bytes")];

        foreach (var (limits, word) in cases)
        {
            var error = Assert.Throws<BudgetExceededException>(() => new VisibilityMap(soup, chart, limits: limits));
            Assert.Matches($"^the visibility map is over its budget of 5 {word}.*narrower view", error.Message);
        }
        Assert.Throws<OperationCanceledException>(() => new VisibilityMap(soup, chart, cancellation: new(true)));
    }

    private static VisibilityMap Map(Camera camera, params SceneObject[] objects) =>
        new(new(new() { Objects = objects }), new CameraChart(new(camera, 100, 100)));

    private static SceneObject Square(double reach, double z) =>
        Face(new(-reach, -reach, z), new(reach, -reach, z), new(reach, reach, z), new(-reach, reach, z));

    /// <summary>One object, whose triangles share no vertices.</summary>
    private static SceneObject Joined(params SceneObject[] objects)
    {
        Vec3[] corners = [.. new Scene { Objects = objects }.Triangles().SelectMany(triangle => triangle)];
        var triangles = Enumerable.Range(0, corners.Length / 3).Select(i => new Triangle(3 * i, 3 * i + 1, 3 * i + 2));
        return new("joined", new(corners, [.. triangles]));
    }

    private static IEnumerable<(EdgeKind, int)> Census(VisibilityMap map) =>
        map.Edges.CountBy(edge => edge.Kind).Select(count => (count.Key, count.Value)).Order();

    private static IEnumerable<(EdgeKind Kind, int Points)> Strokes(VisibilityMap map) =>
        LineDrawing.Of(map, Workers.All).Select(stroke => (stroke.Kind, stroke.Points.Count));

    private static double Ink(VisibilityMap map) => LineDrawing.Of(map, Workers.All)
        .SelectMany(stroke => stroke.Points.Zip(stroke.Points.Skip(1), (a, b) => Math.Sqrt((b - a).Dot(b - a)))).Sum();
}
