using Renderer.Core.Comparison;
using Renderer.Core.Files;
using Renderer.Core.Formats.Models;
using Renderer.Core.Formats.Yaml;
using Renderer.Core.Imaging;
using Renderer.Core.Scenes;

namespace Renderer.Cli.Suites;

/// <summary>The render options and tolerances of a case: its own, and for the rest its suite's defaults.</summary>
internal sealed class CaseSettings
{
    private readonly YamlValue? _size;
    private readonly int? _width, _height, _antialias, _samples, _bounces, _seed, _bitDepth;
    private readonly double? _tolerance, _exposure;
    private readonly ShadowMethod? _method;
    private readonly RenderPass? _pass;
    private readonly ToneMap? _toneMap;

    public CaseSettings(YamlMapping? own, YamlMapping? defaults)
    {
        _size = Get("width") ?? Get("height");
        _width = Get("width")?.Integer(1, Limits.ImageSide);
        _height = Get("height")?.Integer(1, Limits.ImageSide);
        _method = Get("method")?.Choice<ShadowMethod>();
        _antialias = Get("antialias")?.Integer(1, Limits.Antialias);
        _samples = Get("samples")?.Integer(1, Limits.Samples);
        _bounces = Get("bounces")?.Integer(0, Limits.Bounces);
        _seed = Get("seed")?.Integer(0, int.MaxValue);
        _tolerance = Get("tolerance")?.Number(Limits.FinestTolerance, 1);
        _pass = Get("pass")?.Choice<RenderPass>();
        _exposure = Get("exposure")?.Number(-Limits.Exposure, Limits.Exposure);
        _toneMap = Get("tonemap")?.Choice<ToneMap>();
        _bitDepth = Get("bit_depth")?.Integer(8, 32);

        Frame = Get("frame")?.Integer(1, Limits.Frames) ?? 1;
        Up = Get("up")?.Choice<UpAxis>();

        var usual = new Tolerances();
        Tolerances = new()
        {
            Fail = Get("fail")?.Number(0, 1e30) ?? usual.Fail,
            FailPercent = Get("fail_percent")?.Number(0, 100) ?? usual.FailPercent,
            MaxFlip = Get("max_flip")?.Number(0, 1),
        };

        YamlValue? Get(string key) => own?.Optional(key) ?? defaults?.Optional(key);
    }

    public static string[] Keys =>
    [
        "width", "height", "method", "antialias", "samples", "bounces", "seed", "tolerance", "pass", "exposure",
        "tonemap", "bit_depth", "frame", "up", "fail", "fail_percent", "max_flip",
    ];

    public int Frame { get; }

    public UpAxis? Up { get; }

    public Tolerances Tolerances { get; }

    /// <summary>Where only one side of the image is set, the other keeps the scene's proportions.</summary>
    public RenderOptions Override(RenderOptions scene)
    {
        double scale = (double?)_width / scene.Width ?? (double?)_height / scene.Height ?? 1;
        double width = _width ?? Scaled(scene.Width), height = _height ?? Scaled(scene.Height);
        if (_size is { } size && (Math.Max(width, height) > Limits.ImageSide || width * height > Limits.Pixels))
            throw size.Error($"gives {width}x{height}, over {Limits.ImageSide} a side or {Limits.Pixels} pixels");

        return scene with
        {
            Width = (int)width,
            Height = (int)height,
            Method = _method ?? scene.Method,
            Antialias = _antialias ?? scene.Antialias,
            Samples = _samples ?? scene.Samples,
            Bounces = _bounces ?? scene.Bounces,
            Seed = _seed ?? scene.Seed,
            Tolerance = _tolerance ?? scene.Tolerance,
            Pass = _pass ?? scene.Pass,
            Encoding = scene.Encoding with
            {
                Exposure = _exposure ?? scene.Encoding.Exposure,
                ToneMap = _toneMap ?? scene.Encoding.ToneMap,
                BitDepth = _bitDepth ?? scene.Encoding.BitDepth,
            },
        };

        double Scaled(int side) => Math.Max(1, Math.Round(side * scale, MidpointRounding.AwayFromZero));
    }
}
