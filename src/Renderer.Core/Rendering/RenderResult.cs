using System.Numerics.Tensors;
using Renderer.Core.Execution;
using Renderer.Core.Imaging;
using Renderer.Core.Scenes;

namespace Renderer.Core.Rendering;

/// <summary>A rendered image, and what it cost.</summary>
public sealed class RenderResult
{
    private readonly RenderOptions _options;

    internal RenderResult(Image image, RenderOptions options, RenderStatistics statistics) =>
        (Image, _options, Statistics) = (image, options, statistics);

    /// <summary>The linear values of the pass that was rendered.</summary>
    public Image Image { get; }

    /// <summary>Phase times and counters.</summary>
    public RenderStatistics Statistics { get; }

    /// <summary>
    /// Writes the image in the format that the extension names. Floating-point formats get <see cref="Image"/> as it
    /// is. The others get light tone-mapped, and the passes that are not light scaled to run from 0 to 1.
    /// </summary>
    /// <exception cref="Files.InputException">The file cannot be written; an existing one is left whole.</exception>
    public void Save(string path) => Save(path, new Workers(_options.Threads, default));

    internal void Save(string path, Workers workers)
    {
        var (image, encoding) = ForFile(path);
        ImageFile.Write(image, path, encoding, workers);
    }

    /// <summary>What <see cref="Save(string)"/> would write to a path.</summary>
    internal (Image Image, ImageEncoding Encoding) ForFile(string path) =>
        ImageFile.IsFloatFormat(path) ? (Image, _options.Encoding) : ForDisplay(Image, _options);

    /// <summary>How a pass's linear values go into a format for display.</summary>
    internal static (Image Image, ImageEncoding Encoding) ForDisplay(Image image, RenderOptions options)
    {
        if (options.Pass is RenderPass.Beauty or RenderPass.Irradiance)
            return (image, options.Encoding);

        var (scale, offset) = options.Pass switch
        {
            RenderPass.Depth => (1 / Math.Max(TensorPrimitives.Max<float>(image.Values), 1e-30f), 0f),
            RenderPass.Normal => (0.5f, 0.5f),
            _ => (1f, 0f),
        };
        var scaled = new Image(image.Width, image.Height);
        TensorPrimitives.Multiply(image.Values, scale, scaled.Values);
        TensorPrimitives.Add(scaled.Values, offset, scaled.Values);
        return (scaled, options.Encoding with { Exposure = 0, ToneMap = ToneMap.Linear });
    }
}
