using System.Numerics.Tensors;
using Renderer.Cli.Shell;
using Renderer.Core.Comparison;
using Renderer.Core.Execution;
using Renderer.Core.Files;
using Renderer.Core.Formats.Models;
using Renderer.Core.Imaging;
using Renderer.Core.Scenes;
using Renderer.Shadows;

namespace Renderer.Cli.Suites;

/// <summary>Renders cases one after another, and judges each against its reference or updates it.</summary>
internal sealed class CaseRunner(CommandContext context, int threads, bool updates, bool keepsPictures)
{
    private readonly HashSet<string> _sources = [];

    // Cases of one scene usually follow each other, and then share what is built for it.
    private ((string Path, int Frame, UpAxis? Up) Key, RenderOptions Options, SceneRenderer Renderer)? _loaded;

    /// <summary>The files that the scenes so far were read from.</summary>
    public IEnumerable<string> Sources => _sources;

    public CaseResult Run(SuiteCase test, IProgress<double>? progress)
    {
        try
        {
            return Judge(test, progress);
        }
        catch (Exception error) when (error is InputException or BudgetExceededException)
        {
            return new(test, Outcome.Broken, error.Message);
        }
        catch (OutOfMemoryException)
        {
            _loaded = null;
            return new(test, Outcome.Broken, "out of memory; try a smaller image or scene, or fewer threads");
        }
    }

    private CaseResult Judge(SuiteCase test, IProgress<double>? progress)
    {
        var key = (test.Scene, test.Frame, test.Up);
        var (_, sceneOptions, renderer) = _loaded is { } last && last.Key == key ? last : Load(key);
        var options = test.Override(sceneOptions) with { Threads = threads };
        ImageFile.CheckFormat(test.Reference, options.Encoding.BitDepth);
        var render = renderer.Render(options, progress, context.Cancellation);

        // Going through the reference's format gives both sides the same rounding, dithering and compression.
        var (pixels, encoding) = render.ForFile(test.Reference);
        byte[] file = ImageFile.Encode(pixels, ImageFile.FormatOf(test.Reference), encoding, context.Workers);
        byte[]? expected = Path.Exists(test.Reference) ? ImageFile.ReadBytes(test.Reference) : null;
        var result = Compare(test, file, expected, new(options, render.Image, context.Workers));

        // A PNG would hide a NaN from the comparison, and then enshrine it.
        if (TensorPrimitives.IsNaNAny<float>(render.Image.Values))
            return result with { Outcome = Outcome.Failed, Reason = "the render holds NaN" };
        // Equal pixels are left alone even if their bytes differ, as they do after a PNG optimiser.
        if (!updates || result.Figures?.Max == 0)
            return result;

        context.WriteFile(test.Reference, stream => stream.Write(file));
        string change = expected is null
            ? $"created {test.Reference}"
            : $"replaced {test.Reference}; before: {result.Reason}";
        return result with { Outcome = Outcome.Updated, Reason = change };
    }

    private CaseResult Compare(SuiteCase test, byte[] file, byte[]? expected, PassDisplay display)
    {
        var image = ImageFile.Decode(file, test.Name);
        string missing = $"there is no {test.Reference}; run with --update to create it";
        var result = new CaseResult(test, Outcome.Failed, missing)
        {
            Result = keepsPictures ? display.Show(image, file) : null,
        };
        if (expected is null)
            return result;

        StoredImage reference;
        try
        {
            reference = ImageFile.Decode(expected, test.Reference);
        }
        catch (InputException error)
        {
            return result with { Outcome = Outcome.Broken, Reason = error.Message };
        }
        foreach (string warning in reference.Warnings)
            context.Terminal.Warn($"{test.Reference}: {warning}");

        var workers = new Workers(threads, context.Cancellation);
        var comparison = ImageComparer.Compare(image, reference, test.Tolerances, display.Viewing, workers);
        bool showsDifference = keepsPictures && comparison.Figures?.Max != 0;
        return result with
        {
            Outcome = comparison.Passed ? Outcome.Passed : Outcome.Failed,
            Reason = comparison.Reason,
            Figures = comparison.Figures,
            Reference = showsDifference ? display.Show(reference, expected) : null,
            HeatMap = showsDifference && comparison.HeatMap is { } map
                ? Picture.Of(map.ToImage(), new(), context.Workers)
                : null,
        };
    }

    private ((string, int, UpAxis?), RenderOptions, SceneRenderer) Load((string Path, int Frame, UpAxis? Up) key)
    {
        (_loaded, context.Up) = (null, key.Up);
        var scene = context.LoadInStudio(key.Path, key.Frame, quiet: true);
        _sources.UnionWith(scene.Sources);
        _loaded = (key, scene.Options, new(scene));
        return _loaded.Value;
    }
}
