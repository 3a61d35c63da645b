using Renderer.Core.Files;
using Renderer.Core.Formats.Yaml;
using Renderer.Core.Geometry;

namespace Renderer.Core.Formats.SceneFiles;

/// <summary>The pose of a camera or a light. <paramref name="Up"/> is off the line of sight.</summary>
internal readonly record struct Aim(Vec3 Origin, Vec3 Target, Vec3 Up)
{
    /// <summary>The sine of the smallest angle between up and the line of sight that still fixes a roll.</summary>
    private const double Parallel = 1e-6;

    /// <summary>Reads <paramref name="originKey"/>, <c>look_at</c> and an optional <c>up</c>.</summary>
    public static Aim Read(YamlMapping map, string originKey)
    {
        Vec3 origin = map[originKey].Vector(), target = map["look_at"].Vector(), sight = target - origin;
        if (sight.MaxNorm < Math.Max(Limits.ShortestLength, Polygon.Rounding * origin.MaxNorm))
            throw map["look_at"].Error($"must differ from '{originKey}'");

        if (map.Optional("up") is not { } given)
            return new(origin, target, IsAcross(new(0, 1, 0)) ? new(0, 1, 0) : new(0, 0, Math.Sign(sight.Y)));
        return IsAcross(given.Vector())
            ? new(origin, target, given.Vector())
            : throw given.Error($"must not be zero or along the line from '{originKey}' to 'look_at'");

        bool IsAcross(Vec3 up) =>
            up.MaxNorm >= Limits.ShortestLength && sight.Normalized().Cross(up.Normalized()).Length > Parallel;
    }

    /// <summary>Stands an outline at the origin, with its front to the target and its Y axis up.</summary>
    public Vec3[] Place(IEnumerable<Vec2> outline)
    {
        Vec3 origin = Origin, normal = (Target - Origin).Normalized();
        Vec3 x = Up.Cross(normal).Normalized(), y = normal.Cross(x);
        return [.. outline.Select(point => origin + (x * point.X + y * point.Y))];
    }
}
