using System.Numerics;

namespace Renderer.Core.Imaging.Gif;

/// <summary>Up to 255 colours, from dark to bright. A GIF's last index is left to mean "unchanged".</summary>
internal sealed class Palette
{
    public const int MostColours = 255;

    private readonly Colour[] _colours;
    private readonly int[] _reds, _greens, _blues;

    public Palette(IEnumerable<Colour> colours)
    {
        _colours = [.. colours.Distinct().OrderBy(colour => (colour.Brightness, colour.Packed))];
        ArgumentOutOfRangeException.ThrowIfGreaterThan(_colours.Length, MostColours);
        // Copies of the last colour fill out the vectors, and lose every tie to it.
        var padded = Enumerable.Range(0, 256).Select(i => _colours[Math.Min(i, _colours.Length - 1)]).ToArray();
        _reds = [.. padded.Select(colour => (int)colour.R)];
        _greens = [.. padded.Select(colour => (int)colour.G)];
        _blues = [.. padded.Select(colour => (int)colour.B)];
    }

    public ReadOnlySpan<Colour> Colours => _colours;

    /// <summary>The index of the nearest colour, and the lowest if several are as near.</summary>
    public byte Nearest(int red, int green, int blue)
    {
        var least = new Vector<int>(int.MaxValue);
        for (int i = 0; i < _colours.Length; i += Vector<int>.Count)
        {
            var r = new Vector<int>(_reds, i) - new Vector<int>(red);
            var g = new Vector<int>(_greens, i) - new Vector<int>(green);
            var b = new Vector<int>(_blues, i) - new Vector<int>(blue);
            var distance = r * r * Colour.RedWeight + g * g * Colour.GreenWeight + b * b * Colour.BlueWeight;
            least = Vector.Min(least, distance << 8 | Vector<int>.Indices + new Vector<int>(i));
        }

        int best = least[0];
        for (int lane = 1; lane < Vector<int>.Count; lane++)
            best = Math.Min(best, least[lane]);
        return (byte)best;
    }
}
