using Renderer.Core.Execution;
using Renderer.Core.Imaging;
using Renderer.Core.Raster;
using Renderer.Core.Scenes;
using Renderer.Core.Shading;

namespace Renderer.Core.Rendering;

/// <summary>
/// One thread's pipeline: rasterise a tile, shade each surface of each pixel once, shade again more finely where the
/// shadow changes sharply, and resolve. A pixel depends on itself and its four neighbours alone, never on its tile.
/// </summary>
internal sealed class TileRenderer(TriangleSoup soup, TriangleBins bins, PassShader shader, IIlluminator? illuminator)
{
    // Steps in the share of light between neighbours, past which a pixel is shaded in 2 x 2 cells, or at every sample.
    private const double SharpStep = 0.15, HardStep = 0.5;
    private const int MaxSide = TriangleBins.TileSize + 2 * TriangleBins.Apron;

    private readonly TileRasterizer _rasterizer = new(bins);
    private readonly FragmentGatherer _gatherer = new(soup, bins.View, bins.Pattern);
    private readonly (int Start, int End)[] _pixels = new (int, int)[MaxSide * MaxSide];
    private readonly int[] _divisions = new int[MaxSide * MaxSide];
    private SurfacePoint[] _points = [];
    private Irradiance[] _light = [];
    private Irradiance[] _newLight = [];
    private int[] _unlit = [];
    private TileMemory? _memory;
    private long _shadedPoints, _refinedPixels;

    public void Render(int tile, Image image, TileMemory? memory)
    {
        _memory = memory;
        bool refines = illuminator is not null && bins.Pattern.Length > 1;
        _rasterizer.Draw(tile, refines ? TriangleBins.Apron : 0);
        _gatherer.Clear();
        var area = _rasterizer.Area;
        for (int y = area.Top; y < area.Bottom; y++)
        {
            for (int x = area.Left; x < area.Right; x++)
                Gather(x, y, 1);
        }
        Illuminate(0);
        if (refines)
            Refine(bins.Tile(tile));
        Resolve(bins.Tile(tile), image);
    }

    public void ReportCounters(RenderStatistics statistics)
    {
        statistics.Count("shaded_points", _shadedPoints);
        statistics.Count("refined_pixels", _refinedPixels);
        illuminator?.ReportCounters(statistics);
    }

    private void Gather(int x, int y, int divisions) =>
        _pixels[_rasterizer.Area.IndexOf(x, y)] = _gatherer.Gather(new(x, y), _rasterizer.TrianglesAt(x, y), divisions);

    private void Illuminate(int first)
    {
        var fragments = _gatherer.Fragments;
        Scratch.Reserve(ref _points, fragments.Length);
        Scratch.Reserve(ref _unlit, fragments.Length);
        Scratch.Reserve(ref _light, fragments.Length);
        Scratch.Reserve(ref _newLight, fragments.Length);
        int count = 0;
        for (int i = first; i < fragments.Length; i++)
        {
            if (_memory is null || !_memory.TryRecall(fragments[i].Point, out _light[i]))
                (_unlit[count], _points[count++]) = (i, fragments[i].Point);
        }
        bool recalled = count < fragments.Length - first;
        var results = recalled ? _newLight.AsSpan(0, count) : _light.AsSpan(first, count);
        illuminator?.Illuminate(_points.AsSpan(0, count), results);
        for (int i = 0; recalled && i < count; i++)
            _light[_unlit[i]] = _newLight[i];
        for (int i = first; _memory is not null && i < fragments.Length; i++)
            _memory.Remember(fragments[i].Point, _light[i]);
        _shadedPoints += count;
    }

    private void Refine(PixelRect tile)
    {
        var area = _rasterizer.Area;
        _divisions.AsSpan().Fill(1);
        for (int y = area.Top; y < area.Bottom; y++)
        {
            for (int x = area.Left, pixel = area.IndexOf(x, y); x < area.Right; x++, pixel++)
            {
                if (x + 1 < area.Right)
                    CompareNeighbours(pixel, pixel + 1);
                if (y + 1 < area.Bottom)
                    CompareNeighbours(pixel, pixel + area.Width);
            }
        }

        int first = _gatherer.Fragments.Length;
        for (int y = tile.Top; y < tile.Bottom; y++)
        {
            for (int x = tile.Left; x < tile.Right; x++)
            {
                if (_divisions[area.IndexOf(x, y)] is var divisions and > 1)
                {
                    Gather(x, y, divisions);
                    _refinedPixels++;
                }
            }
        }
        Illuminate(first);
    }

    private void CompareNeighbours(int one, int other)
    {
        var (a, b) = (_pixels[one].Start, _pixels[other].Start);
        if (a == _pixels[one].End || b == _pixels[other].End)
            return;

        // The difference of two ratios, cross-multiplied.
        double wholeA = _light[a].Unshadowed.Mean, wholeB = _light[b].Unshadowed.Mean;
        double step = Math.Abs(_light[a].Received.Mean * wholeB - _light[b].Received.Mean * wholeA);
        bool isHard = step > HardStep * wholeA * wholeB || _light[a].HardShadows != _light[b].HardShadows
            || (shader.ShowsRegions && _light[a].Region != _light[b].Region);
        if (!isHard && step <= SharpStep * wholeA * wholeB)
            return;
        var fragments = _gatherer.Fragments;
        if (!fragments[a].Continues(fragments[b], bins.View.Footprint(fragments[a].Depth)))
            return;

        int divisions = isHard ? bins.Pattern.Length : 2;
        _divisions[one] = Math.Max(_divisions[one], divisions);
        _divisions[other] = Math.Max(_divisions[other], divisions);
    }

    private void Resolve(PixelRect tile, Image image)
    {
        var fragments = _gatherer.Fragments;
        double weight = 1.0 / bins.Pattern.Length;
        for (int y = tile.Top; y < tile.Bottom; y++)
        {
            for (int x = tile.Left; x < tile.Right; x++)
            {
                var (sum, uncovered) = (default(Rgb), bins.Pattern.Length);
                for (var (i, end) = _pixels[_rasterizer.Area.IndexOf(x, y)]; i < end; i++)
                {
                    sum += shader.Shade(fragments[i], _light[i]) * fragments[i].Samples;
                    uncovered -= fragments[i].Samples;
                }
                image[x, y] = (sum + shader.Background * uncovered) * weight;
            }
        }
    }
}
