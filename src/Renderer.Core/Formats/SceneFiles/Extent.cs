using Renderer.Core.Files;
using Renderer.Core.Formats.Yaml;
using Renderer.Core.Geometry;

namespace Renderer.Core.Formats.SceneFiles;

/// <summary>Keeps lights and objects where floating point can describe them.</summary>
internal static class Extent
{
    public static void Check(Bounds world, YamlMapping item)
    {
        CheckReach(world, item);
        if (world.Size < Math.Max(Limits.ShortestLength, 100 * Polygon.Rounding * world.Magnitude))
            throw item.Error("is so small that rounding would destroy it; enlarge it or move it nearer the origin");
    }

    public static void CheckReach(Bounds world, YamlMapping item)
    {
        if (world.Magnitude > Limits.Coordinate)
        {
            throw item.Error($"reaches {Wording.Number(world.Magnitude)} from the origin, "
                + $"over the limit of {Wording.Number(Limits.Coordinate)}");
        }
    }

    /// <summary>Warns if the smallest object is so small beside the rest that its shadow will be wrong.</summary>
    public static void WarnOfLostDetail(List<(Bounds World, YamlMapping Item)> objects, ICollection<string> warnings)
    {
        if (objects.Count == 0)
            return;
        var all = objects.Aggregate(Bounds.Empty, (sum, item) => sum.Including(item.World));
        double lift = new Tolerance(all, Bounds.Empty).Lift;
        if (objects.MinBy(item => item.World.Size) is var (world, smallest) && world.Size < 1000 * lift)
        {
            warnings.Add(smallest.Node.Warning(
                $"this object is tiny beside a scene that resolves nothing finer than {Wording.Number(lift)}, so its "
                + "shadow may be lost; make the largest objects smaller, or move the scene nearer the origin"));
        }
    }
}
