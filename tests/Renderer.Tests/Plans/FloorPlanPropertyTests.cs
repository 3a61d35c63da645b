using Renderer.Core.Geometry;
using Renderer.Core.Scenes;
using Renderer.Shadows.Plans;
using Renderer.Shadows.Visibility;
using Renderer.Tests.Shadows;
using Renderer.Tests.Visibility;
using static Renderer.Tests.Plans.Towns;

namespace Renderer.Tests.Plans;

public class FloorPlanPropertyTests
{
    private const double Height = 0.5;

    public static TheoryData<string> Kinds => ["scattered", "maze"];

    [Theory]
    [MemberData(nameof(Kinds))]
    public void A_point_of_a_segment_is_in_a_visible_part_just_if_it_sees_the_region(string kind)
    {
        for (int seed = 0; seed < RandomScenes.Seeds(1); seed++)
        {
            var random = new Random(seed);
            var walls = Walls(kind, random);
            var (soup, polygons) = Flatten(walls.Select(Extruded));
            Vec2[][] outlines =
            [
                [new(-0.7, -0.4), new(0.8, -0.6), new(0.3, 1.3)], [new(-1.2, 0.4), new(0.9, 0.7)], [new(0.31, 0.47)],
            ];
            foreach (var outline in outlines)
            {
                var seen = new FloorPlan(soup, polygons, Threads(1)).From(RegionOver(outline, soup), Height);
                foreach (var (index, (a, b)) in walls.Index())
                {
                    var parts = Array.Find(seen, segment => segment.Polygon == index)?.Parts ?? [];
                    (double Start, double End)[] shares = [.. parts.Select(part => (Share(part.From), Share(part.To)))
                        .Select(ends => (Math.Min(ends.Item1, ends.Item2), Math.Max(ends.Item1, ends.Item2)))];
                    // Either side of each end of a part, and anywhere.
                    var samples = shares.SelectMany(part => (double[])[part.Start, part.End])
                        .SelectMany(end => (double[])[end - 1e-4, end + 1e-4])
                        .Concat(Enumerable.Range(0, 6).Select(_ => random.NextDouble()));
                    foreach (double share in samples.Where(share => share is > 0 and < 1))
                    {
                        Assert.True(
                            shares.Any(part => part.Start < share && share < part.End)
                                == Sees(a + (b - a) * share, outline, walls),
                            $"seed {seed}, {outline.Length} corners, wall {index} at {share}");
                    }

                    double Share(Vec3 point) => (new Vec2(point.X, point.Z) - a).Dot(b - a) / (b - a).Dot(b - a);
                }
            }
        }
    }

    [Theory]
    [MemberData(nameof(Kinds))]
    public void Among_walls_of_one_height_the_set_is_that_of_the_3D_solver_and_witnesses_are_clear(string kind)
    {
        for (int seed = 0; seed < RandomScenes.Seeds(1); seed++)
        {
            var space = Sights.Prepare(new() { Objects = [.. Walls(kind, new(seed + 1000)).Select(Extruded)] });
            var region = ViewRegion.Of(new BoxCell("cell", new(new(-1, 0.2, -1), new(1, 0.8, 2))), space.Soup);

            var seen = new FloorPlan(space.Soup, space.Polygons, Threads(1)).From(region, Height);

            Assert.Equal(space.From(region).Indices(), seen.Select(segment => segment.Polygon));
            foreach (var (polygon, _, _, _, (from, to)) in seen)
            {
                Assert.True(region.Bounds.Grown(1e-7).Contains(from) && space.Polygons[polygon].Shape.Holds(to, 1e-7));
                Assert.False(Sights.IsBlocked(space.Polygons, from, to, 1e-9));
            }
        }
    }

    [Fact]
    public void Halved_shafts_give_the_same_parts()
    {
        var (soup, polygons) = Flatten(Walls("scattered", new(3)).Select(Extruded));
        var region = RegionOver([new(-1, 0), new(1, 0), new(0, 1)], soup);

        Assert.Equal(Ends(100_000), Ends(300), (a, b) => (a - b).Length < 1e-6);

        Vec3[] Ends(long vertices) => [.. new FloorPlan(soup, polygons, Threads(2)) { MaxVertices = vertices }
            .From(region, Height).SelectMany(seen => seen.Parts).SelectMany(part => (Vec3[])[part.From, part.To])];
    }

    /// <summary>Walls that cross each other, or that lie on a grid, where they meet, overlap and line up.</summary>
    private static (Vec2 A, Vec2 B)[] Walls(string kind, Random random) =>
    [
        .. Enumerable.Range(0, 60).Select(_ =>
        {
            Vec2 on = new(random.Next(-5, 5), random.Next(-5, 5)), off = new(random.NextDouble(), random.NextDouble());
            return kind == "maze"
                ? (on, on + (random.Next(2) == 0 ? new Vec2(1, 0) : new(0, 1)) * random.Next(1, 3))
                : (on + off, on + new Vec2(random.Between(-1, 2), random.Between(-1, 2)));
        }).Distinct(),
    ];

    private static Vec3 At(Vec2 point, double height) => new(point.X, height, point.Y);

    private static SceneObject Extruded((Vec2 A, Vec2 B) wall) =>
        Stage.Face(At(wall.A, 0), At(wall.B, 0), At(wall.B, 1), At(wall.A, 1));

    private static ViewRegion RegionOver(Vec2[] outline, TriangleSoup soup) => outline switch
    {
        [var point] => new([], Point: At(point, Height)),
        [var a, var b] => ViewRegion.Of(new PolygonCell("door", [At(a, 0), At(b, 0), At(a, 1)]), soup),
        _ => ViewRegion.Of(new PolygonCell("rug", [.. outline.Select(corner => At(corner, 0))]), soup),
    };

    /// <summary>What a ray meets first changes only at a corner, so one is cast between each two.</summary>
    private static bool Sees(Vec2 eye, Vec2[] outline, (Vec2 A, Vec2 B)[] walls)
    {
        if (outline is [var point])
            return Nearest(eye, point - eye, walls) > 1;
        (Vec2 A, Vec2 B)[] rim = [.. outline.Select((corner, i) => (corner, outline[(i + 1) % outline.Length]))];
        if (outline.Length > 2 && rim.All(edge => (edge.B - edge.A).Cross(eye - edge.A) > 0))
            return true;
        var crossings = rim.SelectMany(edge => walls.Select(wall => Nearest(edge.A, edge.B - edge.A, [wall]))
            .Where(share => share < 1).Select(share => edge.A + (edge.B - edge.A) * share));
        double[] angles = [.. walls.SelectMany(wall => (Vec2[])[wall.A, wall.B]).Concat(outline).Concat(crossings)
            .Select(corner => Math.Atan2(corner.Y - eye.Y, corner.X - eye.X)).Append(Math.PI).Append(-Math.PI).Order()];
        return angles.Zip(angles[1..]).Where(gap => gap.Second - gap.First > 1e-11)
            .Select(gap => new Vec2(Math.Cos((gap.First + gap.Second) / 2), Math.Sin((gap.First + gap.Second) / 2)))
            .Any(way => Nearest(eye, way, rim) is var reach and < double.PositiveInfinity
                && reach < Nearest(eye, way, walls));
    }

    private static double Nearest(Vec2 from, Vec2 way, (Vec2 A, Vec2 B)[] walls)
    {
        double nearest = double.PositiveInfinity;
        foreach (var (a, b) in walls)
        {
            double height = (a - from).Cross(b - a), reach = height / way.Cross(b - a);
            if (Math.Abs(height) > 1e-12 && reach > 0 && (a - from).Cross(way) / way.Cross(b - a) is >= 0 and <= 1)
                nearest = Math.Min(nearest, reach);
        }
        return nearest;
    }
}
