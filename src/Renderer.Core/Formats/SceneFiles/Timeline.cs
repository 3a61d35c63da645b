using Renderer.Core.Files;
using Renderer.Core.Formats.Yaml;
using Renderer.Core.Geometry;
using Renderer.Core.Scenes;

namespace Renderer.Core.Formats.SceneFiles;

/// <summary>Reads <c>animation</c>, and gathers what the camera and the lights do over time.</summary>
internal sealed class Timeline
{
    private readonly List<(int Index, Func<int, Light> At)> _lights = [];
    private readonly CancellationToken _cancellation;
    private readonly int? _frames;
    private readonly double _framesPerSecond;
    private int _lastKey = 1;

    public Timeline(YamlValue? section, CancellationToken cancellation)
    {
        var map = section?.Mapping().Allow("frames", "fps");
        _frames = map?.Optional("frames")?.Integer(1, Limits.Frames);
        _framesPerSecond = map?.Optional("fps")?.Number(0.01, 1000) ?? Animation.Still.FramesPerSecond;
        _cancellation = cancellation;
    }

    public Func<int, Camera>? Camera { get; set; }

    /// <summary>Without its objects.</summary>
    public Animation Animation => new(_frames ?? _lastKey, _framesPerSecond) { Camera = Camera, Lights = _lights };

    /// <summary>A box around the lights in all frames.</summary>
    public Bounds LightExtent { get; private set; } = Bounds.Empty;

    public Keyframes Read(YamlMapping item, params string[] properties)
    {
        var keys = new Keyframes(item, properties, _frames ?? Limits.Frames, _cancellation);
        _lastKey = Math.Max(_lastKey, keys.LastKey);
        return keys;
    }

    public void AddLight(int index, Keyframes keys, Func<int, Light> at, Bounds reach)
    {
        LightExtent = LightExtent.Including(reach);
        if (keys.IsAnimated)
            _lights.Add((index, at));
    }

    /// <summary>Makes room for a model's own animation, unless the length is set.</summary>
    public void AddModel(Placement placed, ICollection<string> warnings)
    {
        double last = placed.LastPose(_framesPerSecond);
        if (last > Limits.Frames && _frames is null)
            warnings.Add($"{placed.Place}: the animation is cut short at the limit of {Limits.Frames} frames");
        _lastKey = Math.Max(_lastKey, (int)Math.Min(last, Limits.Frames));
    }
}
