using System.Text;
using Renderer.Core.Execution;
using Renderer.Core.Files;
using Renderer.Core.Imaging;
using static Renderer.Tests.Imaging.TestImages;

namespace Renderer.Tests.Imaging;

public class ImageWritingTests
{
    [Theory]
    [InlineData("a.pfm")]
    [InlineData("a.EXR")]
    public void Float_formats_hold_values_untouched(string name)
    {
        using var folder = new TemporaryFolder();
        var image = Noise(37, 35, 3, seed: 1);
        new[] { -1, 1e30f, 1e-42f, float.NaN, float.PositiveInfinity }.CopyTo(image.Values);

        ImageFile.Write(image, folder.PathOf(name), new() { Exposure = 3, ToneMap = ToneMap.Filmic });

        Assert.Equal(image.Values.ToArray(), ImageFile.Read(folder.PathOf(name)).Pixels.Values.ToArray());
    }

    [Fact]
    public void Pfm_starts_with_the_bottom_row() => Assert.Equal(
        [.. "PF\n1 2\n-1.0\n"u8, .. new float[] { 3, 4, 5, 0, 1, 2 }.SelectMany(BitConverter.GetBytes)],
        ImageFile.Encode(Make(1, 2, 3, (_, y, c) => 3 * y + c), ImageFormat.Pfm));

    [Theory]
    [InlineData(1, 1)]
    [InlineData(40, 33)]
    public void Half_exr_rounds_to_half_and_keeps_alpha(int width, int height)
    {
        var image = Noise(width, height, 4, seed: 2);

        var read = RoundTrip(image, ImageFormat.Exr, new() { BitDepth = 16 });

        Assert.Equal(image.Values.ToArray().Select(value => (float)(Half)value), read.Values.ToArray());
    }

    [Theory]
    [InlineData(7)]
    [InlineData(700)]
    [InlineData(32_768)]
    public void Hdr_is_within_half_a_step_of_the_largest_channel(int width)
    {
        var random = new Random(3);
        var image = Make(width, 2, 3, (x, y, _) =>
            x % 350 < 150 ? Math.ScaleB(random.NextDouble(), x % 60 - 30) : y * 0.999);

        var read = RoundTrip(image, ImageFormat.Hdr).Values.ToArray();

        foreach (var (expected, actual) in image.Values.ToArray().Chunk(3).Zip(read.Chunk(3)))
            Assert.InRange(expected.Zip(actual, (e, a) => Math.Abs(e - a)).Max(), 0, expected.Max() / 255);
    }

    [Theory]
    [InlineData(8, 3, 1.0 / 255)]
    [InlineData(8, 4, 1.0 / 255)]
    [InlineData(16, 3, 0.55 / 65535)]
    [InlineData(16, 4, 0.55 / 65535)]
    public void Png_holds_srgb_codes_and_straight_alpha(int bitDepth, int channels, double tolerance)
    {
        var codes = Noise(31, 9, channels, seed: 4);
        var linear = Make(31, 9, channels, (x, y, c) =>
            (c < 3 ? Srgb.ToLinear(codes.Row(y)[x * channels + c]) : 1)
            * (channels == 4 ? codes.Row(y)[4 * x + 3] : 1));

        AssertClose(codes, RoundTrip(linear, ImageFormat.Png, new() { BitDepth = bitDepth }), tolerance);
    }

    [Fact]
    public void The_bands_of_a_large_png_join_into_one_stream()
    {
        // The reader has zlib test the checksum of the whole, and ImageSharp that of each chunk.
        var image = Noise(600, 400, 3, seed: 5);

        var read = RoundTrip(image, ImageFormat.Png);

        Assert.True(read.Values.SequenceEqual(
            [.. Quantizer.Codes(image, new(), Workers.All).Select(code => code / 255f)]));
    }

    [Fact]
    public void Formats_without_alpha_show_the_image_over_black()
    {
        var image = Flat(16, 16, 0.5, 0.25, 0.125, 0.5);

        AssertClose(Flat(16, 16, 0.5, 0.25, 0.125), RoundTrip(image, ImageFormat.Pfm));
        AssertClose(Flat(16, 16, 0.5, 0.25, 0.125), RoundTrip(image, ImageFormat.Hdr));
        AssertClose(Flat(16, 16, 0.735, 0.537, 0.389), RoundTrip(image, ImageFormat.Jpeg), 3.0 / 255);
    }

    [Fact]
    public void Png_carries_no_time_or_text() => Assert.DoesNotMatch(
        "tIME|tEXt|iTXt|zTXt|eXIf", Encoding.Latin1.GetString(ImageFile.Encode(Flat(2, 2, 0, 0, 0), ImageFormat.Png)));

    [Theory]
    [InlineData("a.gif", null, "unknown image format")]
    [InlineData("a.png", 32, "PNG has 8 or 16")]
    [InlineData("a.jpg", 16, "JPEG has 8")]
    [InlineData("a.exr", 8, "OpenEXR has 16 or 32")]
    public void What_a_format_cannot_do_is_refused_before_writing(string name, int? bitDepth, string cause)
    {
        using var folder = new TemporaryFolder();

        var error = Assert.Throws<InputException>(() =>
            ImageFile.Write(Flat(1, 1, 0, 0, 0), folder.PathOf(name), new() { BitDepth = bitDepth }));

        Assert.Contains(cause, error.Cause);
        Assert.Empty(Directory.GetFiles(folder.Root));
    }
}
