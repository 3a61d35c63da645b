using Renderer.Core.Imaging;

namespace Renderer.Core.Comparison;

/// <summary>One image of a pair, in the terms that it shares with the other. It converts on demand.</summary>
internal sealed class ComparedImage(StoredImage stored, StoredImage other, Viewing viewing)
{
    private readonly Image _pixels = stored.Pixels;
    private readonly bool _isHeldAgainstCodes = stored.IsLinear && !other.IsLinear;
    private readonly DisplayTransform _transform = new(new()
    {
        Exposure = viewing.Exposure,
        ToneMap = viewing.ToneMap ?? (stored.IsLinear && other.IsLinear ? ToneMap.Filmic : ToneMap.Srgb),
    });

    public int Width => _pixels.Width;

    public int Height => _pixels.Height;

    /// <summary>4 if either image has alpha.</summary>
    public int Channels { get; } = Math.Max(stored.Pixels.Channels, other.Pixels.Channels);

    /// <summary>A row of the values to compare, which may be built in <paramref name="scratch"/>.</summary>
    public ReadOnlySpan<float> Values(int y, Span<float> scratch)
    {
        ReadOnlySpan<float> row = _pixels.Row(y);
        if (_isHeldAgainstCodes)
        {
            _transform.Apply(row, scratch, _pixels.Channels);
            for (int i = 0; i < row.Length; i++)
                scratch[i] = float.IsNaN(row[i]) ? float.NaN : scratch[i];
            row = scratch[..row.Length];
        }

        if (_pixels.Channels == Channels)
            return row;

        // From the right, since the row may already be in the scratch space.
        for (int x = Width - 1; x >= 0; x--)
        {
            row.Slice(3 * x, 3).CopyTo(scratch[(4 * x)..]);
            scratch[4 * x + 3] = 1;
        }

        return scratch;
    }

    /// <summary>
    /// Fills planes with the sRGB values that a screen would show for a tile and its margin. Edge pixels repeat
    /// outwards. Mid grey lies behind, against which both a faint shadow and a faint glow can be seen.
    /// </summary>
    public void Show(Tile tile, Span<float> red, Span<float> green, Span<float> blue)
    {
        int channels = _pixels.Channels, left = tile.Left - Tile.Margin;
        int first = Math.Max(left, 0), count = Math.Min(left + Tile.Pitch, Width) - first;
        Span<float> display = stackalloc float[count * channels];
        for (int y = 0, i = 0; y < tile.Height + 2 * Tile.Margin; y++)
        {
            var row = _pixels.Row(Math.Clamp(tile.Top - Tile.Margin + y, 0, Height - 1));
            if (stored.IsLinear)
                _transform.Apply(row.Slice(first * channels, display.Length), display, channels);
            else
                row.Slice(first * channels, display.Length).CopyTo(display);

            for (int x = 0; x < Tile.Pitch; x++, i++)
            {
                int at = Math.Clamp(left + x - first, 0, count - 1) * channels;
                float alpha = channels == 4 ? display[at + 3] : 1, behind = 0.5f * (1 - alpha);
                red[i] = display[at] * alpha + behind;
                green[i] = display[at + 1] * alpha + behind;
                blue[i] = display[at + 2] * alpha + behind;
            }
        }
    }
}
