using Renderer.Core.Imaging;
using Renderer.Core.Raster;

namespace Renderer.Core.Rendering;

/// <summary>
/// What one frame leaves for the next, so that only the tiles that motion can reach are rendered again.
/// </summary>
internal sealed class FrameMemory
{
    /// <summary>So many tiles may keep the light of each of their points: about 100 MB.</summary>
    private const int DetailedTiles = 400;

    private TileMemory[] _tiles = [];
    private Image? _image;

    /// <summary>
    /// Starts a frame with the last one's pixels, and lists the tiles to render. A null motion renders them all.
    /// </summary>
    public (int Tile, TileMemory Memory)[] Begin(Motion? motion, TriangleBins bins, Image image)
    {
        if (motion is null || _image is null)
        {
            _tiles = [.. Enumerable.Range(0, bins.TileCount).Select(_ => new TileMemory())];
            _image = new(image.Width, image.Height, image.Channels);
            return [.. _tiles.Index()];
        }

        _image.Values.CopyTo(image.Values);
        var footprints = motion.Footprints(bins.View);
        List<(int, TileMemory)> stale = [];
        foreach (var (tile, memory) in _tiles.Index())
        {
            var area = bins.Tile(tile, TriangleBins.Apron);
            if (motion.Reaches(memory.Bounds) || Array.Exists(footprints, seen => !seen.Intersect(area).IsEmpty))
            {
                memory.Renew(motion, keepsPoints: stale.Count < DetailedTiles);
                stale.Add((tile, memory));
            }
            else
            {
                memory.ForgetPoints();
            }
        }
        return [.. stale];
    }

    /// <summary>Keeps a copy, since the caller may change its image.</summary>
    public void End(Image image) => image.Values.CopyTo(_image!.Values);
}
