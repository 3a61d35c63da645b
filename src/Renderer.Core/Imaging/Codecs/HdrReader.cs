using System.Globalization;

namespace Renderer.Core.Imaging.Codecs;

/// <summary>Reads Radiance pictures, flat or run-length encoded.</summary>
internal static class HdrReader
{
    public static bool AllowsRuns(int width) => width is >= 8 and <= 0x7FFF;

    public static StoredImage Read(byte[] bytes)
    {
        var reader = new ByteReader(bytes);
        for (string line; (line = reader.Text("\n"u8)).Length > 0;)
        {
            if (line.StartsWith("FORMAT=", StringComparison.Ordinal) && line[7..].Trim() != "32-bit_rle_rgbe")
                throw new InvalidDataException($"the Radiance format '{line[7..]}' is not supported; save it as RGBE");
        }

        string[] resolution = reader.Text("\n"u8).Split(' ', StringSplitOptions.RemoveEmptyEntries);
        if (resolution is ["-X" or "+X", _, "-Y" or "+Y", _])
            throw new InvalidDataException("Radiance pictures stored column by column are not supported");
        if (resolution is not ["-Y" or "+Y", _, "-X" or "+X", _]
            || !int.TryParse(resolution[1], CultureInfo.InvariantCulture, out int height)
            || !int.TryParse(resolution[3], CultureInfo.InvariantCulture, out int width))
        {
            throw new InvalidDataException("the Radiance header is corrupt: it needs a line like '-Y 720 +X 1280'");
        }

        ImageSize.Check(width, height);
        long shortestRow = AllowsRuns(width) ? 4 + 8 * ((width + 126) / 127) : 4 * width;
        ImageSize.CheckFits(width, height, shortestRow * height, reader.Rest.Length);

        var (topFirst, leftFirst) = (resolution[0] == "-Y", resolution[2] == "+X");
        var image = new Image(width, height);
        var rgbe = new byte[4 * width];
        for (int y = 0; y < height; y++)
        {
            ReadRow(ref reader, rgbe);
            var row = image.Row(topFirst ? y : height - 1 - y);
            for (int x = 0; x < width; x++)
            {
                float scale = rgbe[4 * x + 3] == 0 ? 0 : MathF.ScaleB(1, rgbe[4 * x + 3] - 136);
                for (int c = 0; c < 3; c++)
                    row[3 * (leftFirst ? x : width - 1 - x) + c] = rgbe[4 * x + c] * scale;
            }
        }

        return new(image, IsLinear: true);
    }

    private static void ReadRow(ref ByteReader reader, Span<byte> rgbe)
    {
        int width = rgbe.Length / 4;
        if (!AllowsRuns(width) || reader.Rest is not [2, 2, < 128, ..])
        {
            reader.Take(rgbe.Length).CopyTo(rgbe);
            for (int i = 0; i < rgbe.Length; i += 4)
            {
                // No normalised pixel has these mantissas: they mark a run in the format's first version.
                if (rgbe[i..] is [1, 1, 1, > 0, ..])
                    throw new InvalidDataException("Radiance's first run-length encoding is not supported");
            }

            return;
        }

        reader.Take(2);
        if (reader.BigEndianUInt16() != width)
            throw CorruptRow();
        for (int component = 0; component < 4; component++)
        {
            for (int x = 0; x < width;)
            {
                int code = reader.Byte();
                int length = code > 128 ? code - 128 : code;
                if (length == 0 || x + length > width)
                    throw CorruptRow();
                var source = reader.Take(code > 128 ? 1 : length);
                for (int i = 0; i < length; i++)
                    rgbe[4 * x++ + component] = source[code > 128 ? 0 : i];
            }
        }
    }

    private static InvalidDataException CorruptRow() =>
        new("the file is corrupt: a row is not as long as the header says");
}
