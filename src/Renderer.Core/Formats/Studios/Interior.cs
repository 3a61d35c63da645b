using Renderer.Core.Geometry;
using Renderer.Core.Scenes;

namespace Renderer.Core.Formats.Studios;

/// <summary>Finds a view within a model whose light is shut inside it.</summary>
internal static class Interior
{
    private const int Places = 8, Storeys = 3, Headings = 16;

    /// <summary>The share of an outside view's surfaces under which too few are lit.</summary>
    private const double Dark = 0.8;

    /// <summary>The share of rays that meet a surface from a place that is indoors.</summary>
    private const double Enclosed = 0.85;

    /// <summary>The fewest such places in a room; a lampshade holds fewer.</summary>
    private const int FewestIndoors = 8;

    /// <summary>Of the way from the floor to the ceiling.</summary>
    private const double EyeLevel = 0.35;

    private static readonly Vec3 Up = new(0, 1, 0);
    private static readonly double[] Elevations = [-18, 0, 18];

    /// <summary>The level view that takes in the most depth and light; null if the one from outside will do.</summary>
    public static Camera? View(Subject subject, Camera outside, LightMeter meter, CancellationToken cancellation)
    {
        var seen = Grid(subject.Bounds).Select(p => meter.Look(outside.Position, (p - outside.Position).Normalized()))
            .Where(hit => double.IsFinite(hit.Distance)).ToList();
        if (seen.Count(hit => hit.Irradiance > 0) >= Dark * seen.Count)
            return null;

        (double Score, Vec3 Eye, int Heading) best = default;
        int indoors = 0;
        foreach (var place in Grid(subject.Bounds))
        {
            cancellation.ThrowIfCancellationRequested();
            double below = meter.Distance(place, -Up), above = meter.Distance(place, Up);
            if (!double.IsFinite(below + above))
                continue;
            var eye = place + Up * (EyeLevel * (below + above) - below);
            var panorama = Enumerable.Range(0, Headings)
                .Select(i => Array.ConvertAll(Elevations, up => meter.Look(eye, Heading(i, up)))).ToArray();
            if (panorama.SelectMany(hits => hits).Average(hit => double.IsFinite(hit.Distance) ? 1 : 0) < Enclosed)
                continue;
            indoors++;
            for (int heading = 0; heading < Headings; heading++)
            {
                double score = Enumerable.Range(Headings + heading - 1, 3).SelectMany(i => panorama[i % Headings])
                    .Sum(hit => hit.Irradiance > 0 ? Math.Sqrt(hit.Distance * Math.Sqrt(hit.Irradiance)) : 0);
                best = score > best.Score ? (score, eye, heading) : best;
            }
        }

        var ruler = new Ruler(subject.Radius / 10);
        var target = best.Eye + Heading(best.Heading, 0) * (subject.Radius / 10);
        return best.Score > 0 && indoors >= FewestIndoors
            ? new(ruler.Round(best.Eye), ruler.Round(target), Up) { FieldOfView = 50 }
            : null;
    }

    private static Vec3 Heading(int index, double elevation) =>
        new Bearing(360.0 * index / Headings, elevation).Direction;

    private static IEnumerable<Vec3> Grid(Bounds box) =>
        from x in Steps(box.Min.X, box.Max.X, Places)
        from y in Steps(box.Min.Y, box.Max.Y, Storeys)
        from z in Steps(box.Min.Z, box.Max.Z, Places)
        select new Vec3(x, y, z);

    private static IEnumerable<double> Steps(double low, double high, int count) =>
        Enumerable.Range(0, count).Select(i => double.Lerp(low, high, (i + 0.5) / count));
}
