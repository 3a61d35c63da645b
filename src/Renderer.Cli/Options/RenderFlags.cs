using System.CommandLine;
using Renderer.Core.Files;
using Renderer.Core.Imaging;
using Renderer.Core.Scenes;

namespace Renderer.Cli.Options;

/// <summary>The options that override a scene's own. A command adds the ones that it takes.</summary>
internal sealed class RenderFlags
{
    public Option<(int Width, int Height)?> Size { get; } = Flag.Size("--size", "The image's size in pixels");

    public Option<ShadowMethod?> Method { get; } = Flag.Choice<ShadowMethod>("--method", "How to compute shadows");

    public Option<int?> Antialias { get; } =
        Flag.Integer("--antialias", 1, Limits.Antialias, "Coverage samples per pixel; 1 is the centre alone");

    public Option<int?> Samples { get; } =
        Flag.Integer("--samples", 1, Limits.Samples, "Rays per light for the reference method; paths for bounces");

    public Option<int?> Bounces { get; } =
        Flag.Integer("--bounces", 0, Limits.Bounces, "Bounces of indirect light, which is sampled and has noise");

    public Option<int?> Seed { get; } = Flag.Integer("--seed", 0, int.MaxValue, "Selects the sampled rays");

    public Option<double?> Tolerance { get; } = Flag.Number(
        "--tolerance", "SHARE", Limits.FinestTolerance, 1, "The error allowed in a mesh's interpolated light");

    public Option<RenderPass?> Pass { get; } = Flag.Choice<RenderPass>("--pass", "What the pixels hold");

    public Option<double?> Exposure { get; } = Flag.Number(
        "--exposure", "STOPS", -Limits.Exposure, Limits.Exposure, "Brightens a PNG or JPEG; +1 doubles the light");

    public Option<ToneMap?> ToneMap { get; } = Flag.Choice<ToneMap>("--tonemap", "The curve of a PNG or JPEG");

    public Option<int?> BitDepth { get; } =
        Flag.Integer("--bit-depth", 8, 32, "Bits per channel: 8 (default) or 16 for PNG, 16 or 32 (default) for EXR");

    public Option<int?> Threads { get; } = CommonFlags.Threads();

    /// <summary>The options that matter for lighting a point.</summary>
    public Option[] Lighting => [Method, Samples, Seed, Threads];

    /// <summary>The options that matter for making a lit mesh.</summary>
    public Option[] Baking => [Method, Tolerance, Exposure, ToneMap, Threads];

    /// <summary>The options that matter for making an image.</summary>
    public Option[] All =>
        [Size, Method, Antialias, Samples, Bounces, Seed, Tolerance, Pass, Exposure, ToneMap, BitDepth, Threads];

    public RenderOptions Override(RenderOptions options, ParseResult arguments) => options with
    {
        Width = arguments.GetValue(Size)?.Width ?? options.Width,
        Height = arguments.GetValue(Size)?.Height ?? options.Height,
        Method = arguments.GetValue(Method) ?? options.Method,
        Antialias = arguments.GetValue(Antialias) ?? options.Antialias,
        Samples = arguments.GetValue(Samples) ?? options.Samples,
        Bounces = arguments.GetValue(Bounces) ?? options.Bounces,
        Seed = arguments.GetValue(Seed) ?? options.Seed,
        Tolerance = arguments.GetValue(Tolerance) ?? options.Tolerance,
        Pass = arguments.GetValue(Pass) ?? options.Pass,
        Threads = arguments.GetValue(Threads) ?? options.Threads,
        Encoding = options.Encoding with
        {
            Exposure = arguments.GetValue(Exposure) ?? options.Encoding.Exposure,
            ToneMap = arguments.GetValue(ToneMap) ?? options.Encoding.ToneMap,
            BitDepth = arguments.GetValue(BitDepth) ?? options.Encoding.BitDepth,
        },
    };

    /// <summary>A warning for each option given that the method, or the image's format, makes no use of.</summary>
    public IEnumerable<string> Unused(RenderOptions options, ParseResult arguments, string? image = null)
    {
        bool bounces = options is { Bounces: > 0, Pass: RenderPass.Beauty };
        Option[] sampling = options.Method == ShadowMethod.Reference || bounces ? [] : [Samples, Seed];
        var display = options.Pass is not (RenderPass.Beauty or RenderPass.Irradiance)
            ? Warn([Exposure, ToneMap], $"on the {Flag.NameOf(options.Pass)} pass")
            : image is not null && ImageFile.IsFloatFormat(image)
                ? Warn([Exposure, ToneMap], "on a file of linear values")
                : [];
        return Warn(sampling, "without --method reference or --bounces")
            .Concat(Warn(options.Pass == RenderPass.Beauty ? [] : [Bounces], "on a pass other than beauty"))
            .Concat(Warn(options.Method.BuildsMesh() ? [] : [Tolerance], "on a method that builds no mesh"))
            .Concat(display);

        IEnumerable<string> Warn(Option[] unused, string reason) => unused
            .Where(option => arguments.GetResult(option) is not null)
            .Select(option => $"{option.Name} has no effect {reason}");
    }
}
