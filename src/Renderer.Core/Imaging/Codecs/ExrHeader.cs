namespace Renderer.Core.Imaging.Codecs;

/// <summary>The attributes of a single-part scanline OpenEXR file that say where its pixels are.</summary>
internal sealed record ExrHeader(
    IReadOnlyList<ExrHeader.Channel> Channels,
    ExrCompression Compression,
    ExrHeader.Window Data,
    ExrHeader.Window Display)
{
    public const int Magic = 20_000_630, Version = 2;

    private const int Tiled = 0x200, LongNames = 0x400, Deep = 0x800, MultiPart = 0x1000;
    private const int MostChannels = 1024;

    public int RowsPerBlock => Compression == ExrCompression.Zip ? 16 : 1;

    public int Blocks => (int)((Data.Height + RowsPerBlock - 1) / RowsPerBlock);

    public int RowBytes => (int)Data.Width * Channels.Sum(channel => channel.Bytes);

    public static ExrHeader Read(ref ByteReader reader)
    {
        reader.Int32();
        CheckVersion(reader.Int32());

        List<Channel>? channels = null;
        ExrCompression? compression = null;
        Window? data = null, display = null;
        for (string name; (name = reader.Text([0])).Length > 0;)
        {
            string type = reader.Text([0]);
            var value = new ByteReader(reader.Take(reader.Int32()));
            switch (name, type)
            {
                case ("channels", "chlist"):
                    channels = ReadChannels(value);
                    break;
                case ("compression", "compression"):
                    compression = (ExrCompression)value.Byte();
                    break;
                case ("dataWindow", "box2i"):
                    data = ReadWindow(value);
                    break;
                case ("displayWindow", "box2i"):
                    display = ReadWindow(value);
                    break;
            }
        }

        if (channels is null or [] || compression is not { } method || data is null || display is null)
            throw new InvalidDataException("the OpenEXR header is corrupt: it lacks channels, compression or a window");
        if (method > ExrCompression.Zip)
            throw Unsupported($"{method.ToString().ToUpperInvariant()} compression", "ZIP, ZIPS, RLE or none");
        return new(channels, method, data, display);
    }

    public void Write(BinaryWriter writer)
    {
        writer.Write(Magic);
        writer.Write(Version);

        Attribute("channels\0chlist\0"u8, Channels.Sum(channel => channel.Name.Length + 17) + 1);
        foreach (var channel in Channels)
        {
            writer.Write($"{channel.Name}\0".AsSpan());
            Integers((int)channel.Type, 0, 1, 1);
        }

        writer.Write((byte)0);
        Attribute("compression\0compression\0"u8, 1);
        writer.Write((byte)Compression);
        Attribute("dataWindow\0box2i\0"u8, 16);
        Integers(Data.Left, Data.Top, Data.Right, Data.Bottom);
        Attribute("displayWindow\0box2i\0"u8, 16);
        Integers(Display.Left, Display.Top, Display.Right, Display.Bottom);
        Attribute("lineOrder\0lineOrder\0"u8, 1);
        writer.Write((byte)0);
        Attribute("pixelAspectRatio\0float\0"u8, 4);
        writer.Write(1f);
        Attribute("screenWindowCenter\0v2f\0"u8, 8);
        Integers(0, 0);
        Attribute("screenWindowWidth\0float\0"u8, 4);
        writer.Write(1f);
        writer.Write((byte)0);

        void Attribute(ReadOnlySpan<byte> nameAndType, int size)
        {
            writer.Write(nameAndType);
            writer.Write(size);
        }

        void Integers(params ReadOnlySpan<int> values)
        {
            foreach (int value in values)
                writer.Write(value);
        }
    }

    private static void CheckVersion(int version)
    {
        if ((version & MultiPart) != 0)
            throw Unsupported("multi-part layout", "a single part");
        if ((version & Deep) != 0)
            throw Unsupported("deep data", "flat pixels");
        if ((version & Tiled) != 0)
            throw Unsupported("tiled layout", "scanlines");
        if ((version & ~LongNames) != Version)
            throw Unsupported($"version field 0x{version:X}", "version 2");
    }

    private static List<Channel> ReadChannels(ByteReader reader)
    {
        List<Channel> channels = [];
        for (string name; (name = reader.Text([0])).Length > 0;)
        {
            var type = (ExrPixelType)reader.Int32();
            reader.Take(4);
            if ((reader.Int32(), reader.Int32()) != (1, 1) || name is "RY" or "BY")
                throw Unsupported($"subsampled or chroma channel '{name}'", "full RGB channels");
            if (type is < ExrPixelType.UInt or > ExrPixelType.Float)
                throw new InvalidDataException($"the OpenEXR header is corrupt: channel '{name}' has no known type");
            if (channels.Count == MostChannels)
                throw new InvalidDataException($"the file has more than {MostChannels} channels");
            channels.Add(new(name, type));
        }

        return channels;
    }

    private static Window ReadWindow(ByteReader reader)
    {
        var window = new Window(reader.Int32(), reader.Int32(), reader.Int32(), reader.Int32());
        ImageSize.Check(window.Width, window.Height);
        return window;
    }

    private static InvalidDataException Unsupported(string feature, string remedy) =>
        new($"OpenEXR's {feature} is not supported; save the file with {remedy}");

    internal sealed record Channel(string Name, ExrPixelType Type)
    {
        public int Bytes => Type == ExrPixelType.Half ? 2 : 4;
    }

    /// <summary>A rectangle of pixels that includes all four of its sides.</summary>
    internal sealed record Window(int Left, int Top, int Right, int Bottom)
    {
        public long Width => (long)Right - Left + 1;

        public long Height => (long)Bottom - Top + 1;

        public bool Contains(Window other) =>
            Left <= other.Left && Top <= other.Top && other.Right <= Right && other.Bottom <= Bottom;
    }
}
