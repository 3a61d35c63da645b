using Renderer.Core.Files;
using Renderer.Core.Geometry;

namespace Renderer.Core.Formats.SceneFiles;

/// <summary>The pose of a camera or a light. <paramref name="Up"/> is off the line of sight.</summary>
internal readonly record struct Aim(Vec3 Origin, Vec3 Target, Vec3 Up)
{
    /// <summary>The sine of the smallest angle between up and the line of sight that still fixes a roll.</summary>
    private const double Parallel = 1e-6;

    /// <summary>Reads <paramref name="originKey"/>, <c>look_at</c> and an optional <c>up</c>, by frame.</summary>
    public static Func<int, Aim> Read(Keyframes keys, string originKey)
    {
        var origins = keys.Required(originKey, SceneValues.Vector);
        var targets = keys.Required("look_at", SceneValues.Vector);
        var ups = keys.Optional("up", SceneValues.Vector);
        var vertical = new Vec3(0, 1, 0);
        List<int> slanted = [];
        keys.ForEachFrame(frame =>
        {
            var sight = Sight(frame);
            if (sight.MaxNorm < Math.Max(Limits.ShortestLength, Polygon.Rounding * origins.At(frame).MaxNorm))
                throw keys.Find("look_at")!.Value.Error($"must differ from '{originKey}'");
            if (frame > 1 && Sight(frame - 1) is var before && before.Dot(sight) < 0 && !IsAcross(before, sight)
                && !origins.CutsAt(frame) && !targets.CutsAt(frame))
            {
                throw keys.Item.Error(
                    $"has passed through its 'look_at'; move that too, or steer '{originKey}' around it");
            }
            if (ups is not null && !IsAcross(ups.At(frame), sight))
            {
                throw keys.Find("up")!.Value.Error(
                    $"must not be zero or along the line from '{originKey}' to 'look_at'");
            }
            if (IsAcross(vertical, sight) && (frame == 1 || frame == keys.Last
                || !IsAcross(vertical, Sight(frame - 1)) || !IsAcross(vertical, Sight(frame + 1))))
            {
                slanted.Add(frame);
            }
        });
        return frame => new(origins.At(frame), targets.At(frame), ups?.At(frame) ?? UsualUp(frame));

        Vec3 Sight(int frame) => targets.At(frame) - origins.At(frame);

        // Looking straight up or down keeps the roll of the last frame that did not, or else of the first.
        Vec3 UsualUp(int frame)
        {
            var sight = Sight(frame);
            if (IsAcross(vertical, sight))
                return vertical;
            if (slanted.Count == 0)
                return new(0, 0, Math.Sign(sight.Y));
            var neighbour = Sight(slanted[Math.Max(0, ~slanted.BinarySearch(frame) - 1)]);
            return (neighbour with { Y = 0 }).Normalized() * -Math.Sign(sight.Y);
        }
    }

    /// <summary>Stands an outline at the origin, with its front to the target and its Y axis up.</summary>
    public Vec3[] Place(IEnumerable<Vec2> outline)
    {
        Vec3 origin = Origin, normal = (Target - Origin).Normalized();
        Vec3 x = Up.Cross(normal).Normalized(), y = normal.Cross(x);
        return [.. outline.Select(point => origin + (x * point.X + y * point.Y))];
    }

    private static bool IsAcross(Vec3 up, Vec3 sight) =>
        up.MaxNorm >= Limits.ShortestLength && sight.Normalized().Cross(up.Normalized()).Length > Parallel;
}
