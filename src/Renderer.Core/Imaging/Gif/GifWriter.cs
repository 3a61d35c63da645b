namespace Renderer.Core.Imaging.Gif;

/// <summary>
/// Writes a looping GIF with one palette, a frame at a time, storing only the pixels that change. ImageSharp's encoder
/// needs every frame in memory at once, and stores each whole.
/// </summary>
internal sealed class GifWriter
{
    private const byte Unchanged = Palette.MostColours;

    private readonly Stream _stream;
    private readonly int _width, _height;
    private readonly PatternDither _dither;
    private readonly LzwWriter _lzw;
    private readonly byte[] _shown, _changes;

    public GifWriter(Stream stream, int width, int height, Palette palette)
    {
        (_stream, _width, _height, _dither, _lzw) = (stream, width, height, new(palette), new(stream));
        (_shown, _changes) = (new byte[width * height], new byte[width * height]);
        Array.Fill(_shown, Unchanged);

        const byte GlobalTableOf256 = 0xF7;
        stream.Write([.. "GIF89a"u8, .. Word(width), .. Word(height), GlobalTableOf256, 0, 0]);
        foreach (var colour in palette.Colours)
            stream.Write([colour.R, colour.G, colour.B]);
        stream.Write(new byte[3 * (256 - palette.Colours.Length)]);
        // Repeat for ever.
        stream.Write([0x21, 0xFF, 11, .. "NETSCAPE2.0"u8, 3, 1, .. Word(0), 0]);
    }

    /// <summary>Adds a frame of three bytes a pixel, to be shown for some hundredths of a second.</summary>
    public void Add(ReadOnlySpan<byte> pixels, int delay)
    {
        var (left, top, width, height) = FindChanges(pixels);
        for (int row = 0; row < height; row++)
            _changes.AsSpan((top + row) * _width + left, width).CopyTo(_changes.AsSpan(row * width));
        var patch = _changes.AsSpan(0, width * height);

        const int KeepFrame = 4, HasTransparency = 1;
        byte flags = (byte)(KeepFrame | (patch.Contains(Unchanged) ? HasTransparency : 0));
        _stream.Write([0x21, 0xF9, 4, flags, .. Word(delay), Unchanged, 0]);
        _stream.Write([0x2C, .. Word(left), .. Word(top), .. Word(width), .. Word(height), 0]);
        _lzw.Write(patch);
    }

    public void Finish() => _stream.WriteByte(0x3B);

    private (int Left, int Top, int Width, int Height) FindChanges(ReadOnlySpan<byte> pixels)
    {
        int left = _width, right = 0, top = _height, bottom = 0;
        for (int y = 0, i = 0; y < _height; y++)
        {
            for (int x = 0; x < _width; x++, i++)
            {
                byte index = _dither.IndexOf(Colour.At(pixels, 3 * i), x, y);
                _changes[i] = index == _shown[i] ? Unchanged : index;
                if (index == _shown[i])
                    continue;
                _shown[i] = index;
                (left, right, top, bottom) = (Math.Min(left, x), Math.Max(right, x), Math.Min(top, y), y);
            }
        }

        // A frame cannot be empty.
        return top == _height ? (0, 0, 1, 1) : (left, top, right - left + 1, bottom - top + 1);
    }

    private static byte[] Word(int value) => [(byte)value, checked((byte)(value >> 8))];
}
