using Renderer.Core.Files;
using Renderer.Core.Formats.Yaml;
using Renderer.Core.Geometry;
using Renderer.Core.Imaging;
using Renderer.Core.Scenes;

namespace Renderer.Core.Formats.SceneFiles;

/// <summary>The properties of an object, a light or the camera over time; constant without keyframes.</summary>
internal sealed class Keyframes
{
    private readonly List<(int Frame, YamlMapping Map, Interpolation Leaving)> _keys = [];
    private readonly CancellationToken _cancellation;

    /// <summary>Reads <c>keyframes</c>, which may set <paramref name="properties"/>.</summary>
    public Keyframes(YamlMapping item, string[] properties, int frameLimit, CancellationToken cancellation)
    {
        (Item, _cancellation) = (item, cancellation);
        var usual = item.Optional("interpolation")?.Choice<Interpolation>() ?? Interpolation.Linear;
        foreach (var value in item.Optional("keyframes")?.List("the keyframe") ?? [])
        {
            var map = value.Mapping().Allow(["frame", .. properties, "interpolation"]);
            int frame = map["frame"].Integer(1, Limits.Frames);
            if (properties.All(property => map.Optional(property) is null))
                throw map.Error($"sets nothing; {Wording.Expected(properties)}");
            _keys.Add((frame, map, map.Optional("interpolation")?.Choice<Interpolation>() ?? usual));
        }

        _keys = [.. _keys.OrderBy(key => key.Frame)];
        LastKey = IsAnimated ? _keys[^1].Frame : 1;
        Last = Math.Min(LastKey, frameLimit);
    }

    /// <summary>The keys that an item needs to allow.</summary>
    public static string[] ItemKeys => ["keyframes", "interpolation"];

    public YamlMapping Item { get; }

    public bool IsAnimated => _keys.Count > 0;

    public int LastKey { get; }

    /// <summary>The frame after which nothing changes, or the animation ends.</summary>
    public int Last { get; }

    /// <summary>Where a property is first given.</summary>
    public YamlValue? Find(string property) =>
        Item.Optional(property) ?? _keys.Select(key => key.Map.Optional(property)).FirstOrDefault(v => v is not null);

    /// <summary>A property's keys, or else the item's own value, or else null.</summary>
    public Track? Optional(string property, Func<YamlValue, Vec3> read)
    {
        var own = Item.Optional(property) is { } given ? Track.Constant(read(given)) : null;
        List<Track.Key> keys = [];
        foreach (var (frame, map, leaving) in _keys)
        {
            if (map.Optional(property) is not { } value)
                continue;
            if (keys.Count > 0 && keys[^1].Frame == frame)
                throw value.Error($"already has a key at frame {frame}; remove one");
            keys.Add(new(frame, read(value), leaving));
        }

        return keys.Count > 0 ? new([.. keys]) : own;
    }

    public Track Required(string property, Func<YamlValue, Vec3> read) =>
        Optional(property, read) ?? throw Item.Error($"needs '{property}'");

    /// <summary>A vector that is zero unless it is given.</summary>
    public Track Offset(string property) => Optional(property, SceneValues.Vector) ?? Track.Constant(default);

    public Func<int, double>? Number(string property, Func<YamlValue, double> read) =>
        Optional(property, value => new(read(value), 0, 0)) is { } track ? frame => track.At(frame).X : null;

    public Func<int, Rgb> Color(string property)
    {
        var track = Required(property, value =>
        {
            var (r, g, b) = value.Color(Limits.Radiance);
            return new(r, g, b);
        });
        return frame =>
        {
            var (r, g, b) = track.At(frame);
            return new(r, g, b);
        };
    }

    /// <summary>Visits frames 1 to <see cref="Last"/>. An error gains the frame, and points at the next key.</summary>
    public void ForEachFrame(Action<int> visit)
    {
        for (int frame = 1; frame <= Last; frame++)
        {
            _cancellation.ThrowIfCancellationRequested();
            try
            {
                visit(frame);
            }
            catch (InputException error) when (IsAnimated)
            {
                throw _keys.First(key => key.Frame >= frame).Map.Node.Error($"at frame {frame}, {error.Cause}");
            }
        }
    }
}
