using Renderer.Core.Files;
using Renderer.Core.Formats.Yaml;
using Renderer.Core.Imaging;
using Renderer.Core.Scenes;

namespace Renderer.Core.Formats.SceneFiles;

/// <summary>Reads the options in <c>image</c> and <c>render</c>.</summary>
internal static class OptionsSection
{
    public static string[] ImageKeys => ["width", "height", "exposure", "tonemap", "background"];

    public static RenderOptions Read(YamlMapping? image, YamlMapping? render)
    {
        render?.Allow("method", "antialias", "samples", "bounces", "seed", "tolerance");
        var defaults = new RenderOptions();
        var options = new RenderOptions
        {
            Width = image?.Optional("width")?.Integer(1, Limits.ImageSide) ?? defaults.Width,
            Height = image?.Optional("height")?.Integer(1, Limits.ImageSide) ?? defaults.Height,
            Encoding = new()
            {
                Exposure = image?.Optional("exposure")?.Number(-Limits.Exposure, Limits.Exposure) ?? 0,
                ToneMap = image?.Optional("tonemap")?.Choice(("srgb", ToneMap.Srgb), ("filmic", ToneMap.Filmic))
                    ?? defaults.Encoding.ToneMap,
            },
            Method = render?.Optional("method")?.Choice<ShadowMethod>() ?? defaults.Method,
            Antialias = render?.Optional("antialias")?.Integer(1, Limits.Antialias) ?? defaults.Antialias,
            Samples = render?.Optional("samples")?.Integer(1, Limits.Samples) ?? defaults.Samples,
            Bounces = render?.Optional("bounces")?.Integer(0, Limits.Bounces) ?? defaults.Bounces,
            Seed = render?.Optional("seed")?.Integer(0, int.MaxValue) ?? defaults.Seed,
            Tolerance = render?.Optional("tolerance")?.Number(Limits.FinestTolerance, 1) ?? defaults.Tolerance,
        };

        long pixels = (long)options.Width * options.Height;
        if (image is not null && pixels > Limits.Pixels)
            throw image.Error($"has {pixels} pixels, over the limit of {Limits.Pixels}; reduce 'width' or 'height'");
        return options;
    }
}
