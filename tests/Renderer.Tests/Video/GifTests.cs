using System.Runtime.InteropServices;
using Renderer.Core.Imaging.Gif;
using SixLabors.ImageSharp;
using SixLabors.ImageSharp.PixelFormats;

namespace Renderer.Tests.Video;

public class GifTests
{
    [Fact]
    public void Frames_of_few_colours_come_back_exactly_at_every_length_of_code()
    {
        // Noise adds a string for nearly every pixel, so these sizes end on each side of each change of width.
        var random = new Random(1);
        var palette = new Palette(Enumerable.Range(0, 255).Select(grey => Colour.Unpack(grey * 0x010101)));
        int[] lengths = [9000, 1, 2, .. ((int[])[250, 765, 1805, 3925]).SelectMany(n => Enumerable.Range(n, 30))];
        var frames = new List<byte[]>();
        byte[] row = new byte[3 * 9000];
        foreach (int length in lengths)
        {
            for (int x = 0; x < length; x++)
                row.AsSpan(3 * x, 3).Fill((byte)random.Next(255));
            frames.Add([.. row]);
        }

        var shown = Decode(Encode(9000, 1, [.. frames], palette));
        Assert.Equal(frames.Select(Convert.ToBase64String), shown.Select(Convert.ToBase64String));
    }

    [Fact]
    public void Still_areas_stay_still_and_cost_nothing()
    {
        byte[][] frames = [.. Enumerable.Range(0, 5).Select(step => Picture((x, y) =>
            x / 8 == step + 3 && y / 8 == 5 ? (250, 20 * step, 0) : (x, 2 * y, (x + y) / 2)))];
        var palette = PaletteOf(frames);
        byte[] gif = Encode(256, 96, frames, palette);
        var shown = Decode(gif);

        Assert.Equal(5, shown.Length);
        for (int i = 0; i < frames[0].Length; i += 3)
        {
            if (Colour.At(frames[0], i) == Colour.At(frames[4], i))
                Assert.Equal(Colour.At(shown[0], i), Colour.At(shown[4], i));
        }

        Assert.NotEqual(shown[0], shown[4]);
        Assert.InRange(gif.Length - Encode(256, 96, frames[..1], palette).Length, 1, 4 * 200);
    }

    [Fact]
    public void A_penumbra_keeps_its_mean_within_a_code_so_it_shows_no_bands()
    {
        // Six surfaces fade to black, through far more colours than a palette holds.
        (double R, double G, double B)[] tints =
            [(1, 1, 1), (1, .8, .6), (.9, .2, .2), (.2, .8, .3), (.3, .4, 1), (.8, .9, 1)];
        byte[] frame = Picture((x, y) =>
            ((int)(x * tints[y / 16].R), (int)(x * tints[y / 16].G), (int)(x * tints[y / 16].B)));
        var palette = PaletteOf([frame]);
        var dither = new PatternDither(palette);

        // The ends of a ramp lie beyond the palette's last colours, where no mix can reach.
        var errors =
            from tint in Enumerable.Range(0, 6)
            from step in Enumerable.Range(8, 240)
            let colour = Colour.At(frame, 3 * (256 * 16 * tint + step))
            select Enumerable.Range(0, 256).Average(i => palette.Colours[dither.IndexOf(colour, i % 16, i / 16)].G)
                - colour.G;
        Assert.InRange(errors.Max(Math.Abs), 0, 1);
    }

    [Theory]
    [InlineData(0.5)]
    [InlineData(24)]
    [InlineData(29.97)]
    [InlineData(50)]
    [InlineData(60)]
    [InlineData(240)]
    public void Every_frame_starts_within_half_a_tick_of_its_time(double rate)
    {
        var schedule = GifTiming.Schedule(10_000, rate).ToList();
        long clock = 0;
        foreach (var (frame, delay) in schedule)
        {
            Assert.InRange(clock - frame * 100 / rate, -0.5001, 0.5001);
            Assert.True(delay >= 2);
            clock += delay;
        }

        Assert.InRange(clock - 1e6 / rate, -0.5001, 0.5001);
        Assert.Equal(rate <= 50, schedule.Count == 10_000);
    }

    /// <summary>Each frame as it is shown, by ImageSharp's decoder.</summary>
    internal static byte[][] Decode(byte[] gif)
    {
        using var image = Image.Load<Rgb24>(gif);
        return [.. Enumerable.Range(0, image.Frames.Count).Select(index =>
        {
            var pixels = new Rgb24[image.Width * image.Height];
            image.Frames[index].CopyPixelDataTo(pixels);
            return MemoryMarshal.AsBytes(pixels.AsSpan()).ToArray();
        })];
    }

    private static byte[] Picture(Func<int, int, (int R, int G, int B)> colour) =>
    [
        .. Enumerable.Range(0, 256 * 96).Select(i => colour(i % 256, i / 256))
            .SelectMany(c => (byte[])[(byte)c.R, (byte)c.G, (byte)c.B]),
    ];

    private static Palette PaletteOf(byte[][] frames)
    {
        var histogram = new ColourHistogram();
        Array.ForEach(frames, frame => histogram.Add(frame));
        return PaletteBuilder.Build(histogram, CancellationToken.None);
    }

    private static byte[] Encode(int width, int height, byte[][] frames, Palette palette)
    {
        var stream = new MemoryStream();
        var gif = new GifWriter(stream, width, height, palette);
        Array.ForEach(frames, frame => gif.Add(frame, 4));
        gif.Finish();
        return stream.ToArray();
    }
}
