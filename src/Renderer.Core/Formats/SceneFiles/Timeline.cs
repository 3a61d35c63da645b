using Renderer.Core.Files;
using Renderer.Core.Formats.Yaml;
using Renderer.Core.Geometry;
using Renderer.Core.Scenes;

namespace Renderer.Core.Formats.SceneFiles;

/// <summary>Reads <c>animation</c>, and gathers what the other sections find to be moving.</summary>
internal sealed class Timeline
{
    private readonly List<(int Index, Func<int, Transform> At)> _objects = [];
    private readonly List<(int Index, Func<int, Light> At)> _lights = [];
    private readonly Dictionary<int, int> _lastMoves = [];
    private readonly CancellationToken _cancellation;
    private readonly int? _frames;
    private readonly double _framesPerSecond;
    private int _lastKey = 1;
    private Bounds _lightReach = Bounds.Empty;

    public Timeline(YamlValue? section, CancellationToken cancellation)
    {
        var map = section?.Mapping().Allow("frames", "fps");
        _frames = map?.Optional("frames")?.Integer(1, Limits.Frames);
        _framesPerSecond = map?.Optional("fps")?.Number(0.01, 1000) ?? Animation.Still.FramesPerSecond;
        _cancellation = cancellation;
    }

    public Func<int, Camera>? Camera { get; set; }

    public Animation Animation =>
        new(_frames ?? _lastKey, _framesPerSecond) { Camera = Camera, Objects = _objects, Lights = _lights };

    /// <summary>A box around the lights in all frames; null unless an object or a light has keyframes.</summary>
    public Bounds? LightExtent => Moves ? _lightReach : null;

    private bool Moves => _objects.Count + _lights.Count > 0;

    public Keyframes Read(YamlMapping item, params string[] properties)
    {
        var keys = new Keyframes(item, properties, _frames ?? Limits.Frames, _cancellation);
        _lastKey = Math.Max(_lastKey, keys.LastKey);
        return keys;
    }

    public void AddObject(int index, Keyframes keys, Func<int, Transform> at)
    {
        if (!keys.IsAnimated)
            return;
        _objects.Add((index, at));
        _lastMoves.Add(index, keys.Last);
    }

    public void AddLight(int index, Keyframes keys, Func<int, Light> at, Bounds reach)
    {
        _lightReach = _lightReach.Including(reach);
        if (keys.IsAnimated)
            _lights.Add((index, at));
    }

    /// <summary>The same as <see cref="LightExtent"/> for the objects.</summary>
    public Bounds? ExtentOf(IReadOnlyList<SceneObject> objects)
    {
        if (!Moves)
            return null;
        var extent = objects.Where(item => !item.IsAnimated)
            .Aggregate(Bounds.Empty, (all, item) => all.Including(item.Mesh.BoundsUnder(item.Transform)));
        foreach (var (index, at) in _objects)
        {
            _cancellation.ThrowIfCancellationRequested();
            var box = objects[index].Mesh.BoundsUnder(Transform.Identity);
            for (int frame = 1; frame <= _lastMoves[index] && !box.IsEmpty; frame++)
                extent = extent.Including(Corners(box, at(frame)));
        }

        return extent;
    }

    // Rounding is monotone, so no transformed point of the box falls outside its transformed corners.
    private static Bounds Corners(Bounds box, Transform transform)
    {
        var bounds = Bounds.Empty;
        for (int i = 0; i < 8; i++)
            bounds = bounds.Including(transform.Point(new(End(i & 1).X, End(i & 2).Y, End(i & 4).Z)));
        return bounds;

        Vec3 End(int bit) => bit == 0 ? box.Min : box.Max;
    }
}
