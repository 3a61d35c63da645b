using Renderer.Core.Execution;
using Renderer.Core.Imaging;
using Renderer.Core.Raster;
using Renderer.Core.Scenes;
using Renderer.Core.Shading;

namespace Renderer.Core.Rendering;

/// <summary>
/// One thread's pipeline: rasterise a tile, shade each surface of each pixel once, shade again more finely where the
/// shadow or a reflection changes sharply, and resolve. A pixel depends on itself and its four neighbours alone, never
/// on its tile.
/// </summary>
internal sealed class TileRenderer(TriangleSoup soup, TriangleBins bins, IFragmentShader shader)
{
    // Steps between neighbours, in the share of light or in a reflection's share of the colour, past which a pixel is
    // shaded in 2 x 2 cells, or at every sample.
    private const double SharpStep = 0.15, HardStep = 0.5;
    private const int MaxSide = TriangleBins.TileSize + 2 * TriangleBins.Apron;

    private readonly TileRasterizer _rasterizer = new(bins);
    private readonly FragmentGatherer _gatherer = new(soup, bins.View, bins.Pattern);
    private readonly (int Start, int End)[] _pixels = new (int, int)[MaxSide * MaxSide];
    private readonly int[] _divisions = new int[MaxSide * MaxSide];
    private Irradiance[] _light = [];
    private Shade[] _shades = [];
    private TileMemory? _memory;
    private long _refinedPixels;

    public void Render(int tile, Image image, TileMemory? memory)
    {
        _memory = memory;
        bool refines = shader.IsLit && bins.Pattern.Length > 1;
        _rasterizer.Draw(tile, refines ? TriangleBins.Apron : 0);
        _gatherer.Clear();
        var area = _rasterizer.Area;
        for (int y = area.Top; y < area.Bottom; y++)
        {
            for (int x = area.Left; x < area.Right; x++)
                Gather(x, y, 1);
        }
        Shade(0);
        if (refines)
            Refine(bins.Tile(tile));
        Resolve(bins.Tile(tile), image);
    }

    public void ReportCounters(RenderStatistics statistics)
    {
        statistics.Count("refined_pixels", _refinedPixels);
        shader.ReportCounters(statistics);
    }

    private void Gather(int x, int y, int divisions) =>
        _pixels[_rasterizer.Area.IndexOf(x, y)] = _gatherer.Gather(new(x, y), _rasterizer.TrianglesAt(x, y), divisions);

    private void Shade(int first)
    {
        var fragments = _gatherer.Fragments;
        Scratch.Reserve(ref _light, fragments.Length);
        Scratch.Reserve(ref _shades, fragments.Length);
        shader.Shade(fragments, first, _light, _shades, _memory);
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
        Shade(first);
    }

    private void CompareNeighbours(int one, int other)
    {
        var (a, b) = (_pixels[one].Start, _pixels[other].Start);
        if (a == _pixels[one].End || b == _pixels[other].End)
            return;

        // The difference of two ratios, cross-multiplied.
        double wholeA = _light[a].Unshadowed.Mean, wholeB = _light[b].Unshadowed.Mean;
        double step = Math.Abs(_light[a].Received.Mean * wholeB - _light[b].Received.Mean * wholeA);
        double glint = Math.Abs(_shades[a].Specular - _shades[b].Specular);
        double brighter = glint > 0 ? Math.Max(_shades[a].Color.Mean, _shades[b].Color.Mean) : 0;
        bool isHard = step > HardStep * wholeA * wholeB || glint > HardStep * brighter
            || _light[a].HardShadows != _light[b].HardShadows
            || (shader.ShowsRegions && _light[a].Region != _light[b].Region);
        if (!isHard && step <= SharpStep * wholeA * wholeB && glint <= SharpStep * brighter)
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
        var (background, hasBounces, weight) = (shader.Background, shader.HasBounces, 1.0 / bins.Pattern.Length);
        for (int y = tile.Top; y < tile.Bottom; y++)
        {
            var row = image.Row(y);
            for (int x = tile.Left; x < tile.Right; x++)
            {
                var (sum, transparency, uncovered) = (default(Rgb), 0.0, bins.Pattern.Length);
                for (var (i, end) = _pixels[_rasterizer.Area.IndexOf(x, y)]; i < end; i++)
                {
                    int samples = fragments[i].Samples;
                    sum += _shades[i].Color * samples;
                    if (hasBounces)
                        sum += shader.Bounced(i, samples * weight) * samples;
                    transparency += _shades[i].Transparency * samples;
                    uncovered -= samples;
                }
                var (r, g, b) = (sum + background.Color * uncovered) * weight;
                var pixel = row.Slice(x * image.Channels, image.Channels);
                (pixel[0], pixel[1], pixel[2]) = ((float)r, (float)g, (float)b);
                if (pixel.Length == 4)
                    pixel[3] = (float)(1 - (transparency + uncovered) / bins.Pattern.Length);
            }
        }
    }
}
