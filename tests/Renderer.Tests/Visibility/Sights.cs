using Renderer.Core.Execution;
using Renderer.Core.Geometry;
using Renderer.Core.Scenes;
using Renderer.Shadows.Partitioning;
using Renderer.Shadows.Visibility;

namespace Renderer.Tests.Visibility;

/// <summary>Sets up queries, and checks them by casting rays at every polygon.</summary>
internal static class Sights
{
    public static RegionVisibility Prepare(Scene scene, int threads = 1)
    {
        var soup = new TriangleSoup(scene);
        return new(soup, ScenePolygon.Of(soup), new Workers(threads, CancellationToken.None));
    }

    /// <summary>A rectangle that faces up the Z axis.</summary>
    public static Vec3[] Upright(double x0, double x1, double y0, double y1, double z) =>
        [new(x0, y0, z), new(x1, y0, z), new(x1, y1, z), new(x0, y1, z)];

    public static Vec3 Inside(this Random random, Vec3[] outline)
    {
        double[] weights = [.. outline.Select(_ => Math.Pow(random.NextDouble(), 4) + 1e-4)];
        double total = weights.Sum();
        return outline.Zip(weights)
            .Aggregate(outline[0], (sum, one) => sum + (one.First - outline[0]) * (one.Second / total));
    }

    /// <summary>Whether a polygon crosses a segment, away from its ends.</summary>
    public static bool IsBlocked(ScenePolygon[] polygons, Vec3 from, Vec3 to, double margin)
    {
        foreach (var (shape, _, blocks) in polygons)
        {
            double start = shape.Plane.Height(from), end = shape.Plane.Height(to);
            if (!blocks || start * end >= 0 || Math.Abs(start) < margin || Math.Abs(end) < margin)
                continue;
            if (Holds(shape, from + (to - from) * (start / (start - end)), 0))
                return true;
        }
        return false;
    }

    /// <summary>
    /// Asserts that the set holds every side that rays find, and that each of its sides has a clear ray.
    /// </summary>
    public static void AssertExact(RegionVisibility visibility, Vec3[] source, VisiblePolygon[] set, int raysEach)
    {
        var (random, polygons) = (new Random(1), visibility.Polygons);
        var (shape, margin) =
            (source.Length > 1 ? new ConvexPolygon(source) : null, 1e-8 * visibility.Soup.Bounds.Size);
        for (int index = 0; index < polygons.Length; index++)
        {
            var (target, entry) = (polygons[index].Shape, Array.Find(set, polygon => polygon.Index == index));
            (Sighting Seen, int Sign)[] sides = [(entry.Front, 1), (entry.Back, -1)];
            foreach (var (seen, sign) in sides.Where(side => side.Seen.IsVisible))
            {
                Assert.True(seen.Witness.HasValue, $"polygon {index} has no witness");
                var (from, to) = seen.Witness.Value;
                Assert.True(
                    shape is null ? from == source[0] : Holds(shape, from, margin) && shape.Plane.Height(to) > 0);
                Assert.True(Holds(target, to, margin) && target.Plane.Height(from) * sign > 0);
                Assert.False(IsBlocked(polygons, from, to, margin), $"the witness of polygon {index} is blocked");
            }
            for (int ray = 0; ray < raysEach; ray++)
            {
                Vec3 from = random.Inside(source), to = random.Inside(target.Vertices);
                double height = target.Plane.Height(from);
                if (Math.Abs(height) > margin && !(shape?.Plane.Height(to) < margin)
                    && !(height > 0 ? entry.Front : entry.Back).IsVisible)
                {
                    Assert.True(
                        IsBlocked(polygons, from, to, margin / 100), $"polygon {index} is seen along {from} {to}");
                }
            }
        }
    }

    private static bool Holds(ConvexPolygon polygon, Vec3 point, double margin)
    {
        for (int i = 0; i < polygon.Vertices.Length; i++)
        {
            if (polygon.Fence(i).Height(point) > margin)
                return false;
        }
        return margin == 0 || Math.Abs(polygon.Plane.Height(point)) <= margin;
    }
}
