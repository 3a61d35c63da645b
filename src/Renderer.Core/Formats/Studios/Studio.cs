using Renderer.Core.Execution;
using Renderer.Core.Files;
using Renderer.Core.Geometry;
using Renderer.Core.Imaging;
using Renderer.Core.Scenes;

namespace Renderer.Core.Formats.Studios;

/// <summary>What a scene lacks for a picture: a camera, soft lights and a floor, scaled to its objects.</summary>
internal sealed class Studio
{
    /// <summary>The background is as bright as the distant floor, which hides the horizon.</summary>
    public const double Ambient = 0.2, FloorColor = 0.8, Background = 0.17;

    /// <summary>In radii of the subject.</summary>
    private const double LightDistance = 12, FloorReach = 30;

    /// <summary>The mean irradiance from a model's own lights under which they are a detail, such as a dial.</summary>
    private const double FaintGlow = 0.02;

    /// <summary>Irradiances: one at which even dark paint clips to white, and one at which white does not.</summary>
    private const double Blinding = 30, WellLit = 2;

    private readonly Scene _scene;

    /// <param name="scene">As its files have it.</param>
    /// <param name="turns">Whether the camera will go around the objects.</param>
    /// <param name="workers">The threads.</param>
    public Studio(Scene scene, bool turns = false, Workers? workers = null)
    {
        (_scene, workers) = (scene, workers ?? new(1, default));
        bool isLit = !scene.Unset.HasFlag(Unset.Lighting);
        Exposure = ExposureFor(scene.Lights.OfType<SunLight>().Sum(sun => sun.Irradiance.Mean));
        if (isLit && scene.Camera is not null)
            return;

        var subject = new Subject(scene);
        var meter = isLit || scene.Lights.Count == 0 ? null : new LightMeter(scene, workers);
        if (meter?.Survey() is ( > FaintGlow, var median))
            (isLit, Exposure) = (true, ExposureFor(median));
        var view = scene.Camera is { } own ? BearingOf(own) : subject.BestView(isLit);
        Camera = scene.Camera is null ? Framing.Of(subject, view, turns) : null;
        if (isLit && meter is not null && Camera is not null && view.Elevation != 0)
            Camera = Interior.View(subject, Camera, meter, workers.Cancellation) ?? Camera;
        if (isLit || subject.Bounds.IsEmpty)
            return;

        var (ruler, center, radius) = (new Ruler(subject.Radius), subject.Bounds.Center, subject.Radius);
        double scale = Intricacy.LightScale(scene, new Bearing(view.Azimuth - 65, 60).Direction, workers);
        // Light from the side would not get into a room.
        Lights = view.Elevation == 0
            ? [Lamp("key", -20, 22, 5, 10), Lamp("fill", 25, 12, 5, 4)]
            : [Lamp("key", -65, 60, 7, 9.5), Lamp("fill", 20, 25, 5, 4)];

        // Just under the lowest point, as a face in the floor's plane would flicker through it.
        // What lies flat floats a little, so that a shadow sets it off.
        var (fine, (low, high)) = (new Ruler(radius / 10), subject.Bounds);
        double level = fine.Round(low.Y - (high.Y - low.Y < 0.01 * radius ? 0.05 * radius : fine.Step));
        if (!subject.HasGround && (Camera ?? scene.Camera!).Position.Y > level)
            Floor = [Corner(-1, -1), Corner(-1, 1), Corner(1, 1), Corner(1, -1)];

        Softbox Lamp(string name, double aside, double elevation, double size, double radiance) => new(
            name,
            ruler.Round(center + new Bearing(view.Azimuth + aside, elevation).Direction * (LightDistance * radius)),
            ruler.Round(center), ruler.Round(size * scale * radius), Math.Round(radiance / (scale * scale), 2));

        Vec3 Corner(int x, int z) =>
            new Ruler(100 * radius).Round(center + new Vec3(x, 0, z) * (FloorReach * radius)) with { Y = level };
    }

    /// <summary>Null if the scene has its own.</summary>
    public Camera? Camera { get; }

    /// <summary>With these come ambient light, and a background and tone map unless the scene sets them.</summary>
    public Softbox[] Lights { get; } = [];

    public Vec3[]? Floor { get; }

    /// <summary>In stops; 0 unless a bare model's own light would turn the picture white.</summary>
    public int Exposure { get; }

    /// <summary>What is added, as in "a camera and two lights"; null if nothing is.</summary>
    public string? Additions => (Camera, Lights, Floor) switch
    {
        (null, [], _) when Exposure != 0 => $"an exposure of {Exposure}",
        (_, [], _) when Exposure != 0 => $"a camera and an exposure of {Exposure}",
        (null, [], _) => null,
        (_, [], _) => "a camera",
        (null, _, null) => "studio lights",
        (null, _, _) => "studio lights and a floor",
        (_, _, null) => "a camera and studio lights",
        _ => "a camera, studio lights and a floor",
    };

    /// <summary>The scene with the camera alone.</summary>
    public Scene Frame() => new(_scene) { Camera = Camera ?? _scene.Camera };

    /// <summary>The same scene as a file would give that listed the lights, and the floor after the objects.</summary>
    public Scene Furnish()
    {
        var scene = Frame();
        var encoding = scene.Options.Encoding;
        if (Exposure != 0)
            return new(scene) { Options = scene.Options with { Encoding = encoding with { Exposure = Exposure } } };
        if (Lights.Length == 0)
            return scene;
        var lights = Array.ConvertAll(Lights, light => light.ToLight());
        bool hasBackground = !scene.Unset.HasFlag(Unset.Background);
        // The curve would turn a user's white background grey.
        if (!hasBackground && scene.Unset.HasFlag(Unset.ToneMap))
            encoding = encoding with { ToneMap = ToneMap.Filmic };
        return new(scene)
        {
            Objects = Floor is null ? scene.Objects : [.. scene.Objects, FloorObject(hasBackground)],
            Lights = [.. lights, .. scene.Lights],
            Animation = scene.Animation with
            {
                Lights = [.. scene.Animation.Lights.Select(light => (light.Index + lights.Length, light.At))],
            },
            Extent = scene.Extent?.Including(Bounds.Of(Floor)),
            LightExtent = scene.LightExtent?.Including(Bounds.Of([.. lights.SelectMany(light => light.Vertices)])),
            Ambient = Rgb.Grey(Ambient),
            Background = hasBackground ? scene.Background : Rgb.Grey(Background),
            Options = scene.Options with { Encoding = encoding },
            Unset = Unset.None,
        };
    }

    /// <summary>Never quite level, which stands for a view into a room.</summary>
    private static Bearing BearingOf(Camera camera) => new(Bearing.AzimuthOf(camera.Position - camera.LookAt), 1);

    private int ExposureFor(double irradiance) => _scene.Unset.HasFlag(Unset.Exposure) && irradiance > Blinding
        ? (int)Math.Max(-Limits.Exposure, Math.Round(Math.Log2(WellLit / irradiance)))
        : 0;

    /// <summary>Under a background of the user's own, only its shadows show.</summary>
    private SceneObject FloorObject(bool hasBackground) => new("floor", Shapes.Polygon(Floor!))
    {
        Material = new(Rgb.Grey(FloorColor)),
        CastsShadow = false,
        IsShadowCatcher = hasBackground,
    };
}
