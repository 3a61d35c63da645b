using System.Text;
using Renderer.Core.Files;
using Renderer.Core.Imaging;
using static Renderer.Tests.Imaging.TestImages;

namespace Renderer.Tests.Imaging;

public class ImageReadingTests
{
    [Theory]
    [InlineData("none-half.exr", "RGB", 0)]
    [InlineData("rle-float.exr", "RGB", 0)]
    [InlineData("zips-half-alpha.exr", "RGBA", 0)]
    [InlineData("zip-float-alpha.exr", "RGBA", 0)]
    [InlineData("mixed-types.exr", "RGB", 0)]
    [InlineData("grey.exr", "RRR", 0)]
    [InlineData("runs.hdr", "RGB", 0)]
    [InlineData("flat.hdr", "RGB", 0, 7)]
    [InlineData("8-bit.png", "RGB", 0.501 / 255)]
    [InlineData("8-bit-grey-alpha.png", "RRRA", 0.501 / 255)]
    [InlineData("16-bit-alpha.png", "RGBA", 0.51 / 65535)]
    [InlineData("16-bit-grey.png", "RRR", 0.51 / 65535)]
    [InlineData("16-bit-grey-alpha.png", "RRRA", 0.51 / 65535)]
    [InlineData("baseline.jpg", "RGB", 3.0 / 255)]
    [InlineData("progressive.jpg", "RGB", 3.0 / 255)]
    public void Files_from_openimageio_read_as_the_pattern(
        string name, string channels, double tolerance, int width = 17)
    {
        var read = Fixture(name);

        AssertClose(Make(width, 17, channels.Length, (x, y, c) => Pattern(x, y, channels[c])), read.Pixels, tolerance);
        Assert.Equal(ImageFile.IsFloatFormat(name), read.IsLinear);
        Assert.Empty(read.Warnings);
    }

    [Fact]
    public void A_data_window_is_placed_in_the_display_window() => AssertClose(
        Make(17, 17, 3, (x, y, c) => x is >= 3 and < 11 && y is >= 2 and < 8 ? Pattern(x, y, "RGB"[c]) : 0),
        Fixture("window.exr").Pixels);

    [Fact]
    public void Overscan_and_further_channels_are_left_out_with_a_warning()
    {
        var read = Fixture("overscan-and-depth.exr");

        AssertClose(Make(8, 6, 3, (x, y, c) => Pattern(x + 3, y + 2, "RGB"[c])), read.Pixels);
        Assert.Equal(
            ["only colour and alpha are read, not Z", "pixels outside the display window are not read"], read.Warnings);
    }

    [Fact]
    public void Exr_rows_may_lie_in_decreasing_order()
    {
        const int Block = 8 + 17 * 3 * 2;
        byte[] bytes = File.ReadAllBytes(Path.Combine(FixtureFolder, "none-half.exr"));
        int blocks = bytes.Length - 17 * Block, table = blocks - 17 * 8;
        bytes[bytes.AsSpan().IndexOf("lineOrder\0lineOrder\0"u8) + 24] = 1;
        byte[] reversed =
        [
            .. bytes[..table],
            .. bytes[table..blocks].Chunk(8).Reverse().SelectMany(offset => offset),
            .. bytes[blocks..].Chunk(Block).Reverse().SelectMany(block => block),
        ];

        AssertClose(Fixture("none-half.exr").Pixels, ImageFile.Decode(reversed, "a.exr").Pixels);
    }

    [Theory]
    [InlineData("piz.exr", "PIZ compression")]
    [InlineData("dwaa.exr", "DWAA compression")]
    [InlineData("tiled.exr", "tiled")]
    [InlineData("deep.exr", "deep")]
    [InlineData("multi-part.exr", "multi-part")]
    public void Other_kinds_of_exr_are_refused_by_name(string name, string kind) =>
        Assert.Contains(kind, Assert.Throws<InputException>(() => Fixture(name)).Cause);

    [Theory]
    [InlineData("Pf\n2 1\n-1.0\n\n\0\x80\x3f\0\0\0\x40")]
    [InlineData("Pf\r\n2  1\r\n-1\r\n\n\0\x80\x3f\0\0\0\x40")]
    [InlineData("Pf 2 1 1 \x3f\x80\0\n\x40\0\0\0")]
    [InlineData("PF\n2 1\n1\n\x3f\x80\0\n\x3f\x80\0\n\x3f\x80\0\n\x40\0\0\0\x40\0\0\0\x40\0\0\0")]
    public void Pfm_may_be_grey_or_colour_in_either_byte_order(string file) =>
        AssertClose(Make(2, 1, 3, (x, _, _) => x == 0 ? 1 + Math.ScaleB(10, -23) : 2), Decode(file));

    [Theory]
    [InlineData("-Y 2 +X 2", 1, 2)]
    [InlineData("+Y 2 +X 2", 4, 8)]
    [InlineData("-Y 2 -X 2", 2, 1)]
    public void Hdr_may_be_flipped(string resolution, double topLeft, double topRight)
    {
        var image = Decode($"#?RGBE\n# note\n\n{resolution}\n\x80\0\0\x81\x80\0\0\x82\x80\0\0\x83\x80\0\0\x84");

        Assert.Equal((topLeft, topRight), (image[0, 0].R, image[1, 0].R));
    }

    [Fact]
    public void An_interlaced_png_with_a_palette_and_transparency_is_read()
    {
        byte[] bytes = Convert.FromBase64String(
            "iVBORw0KGgoAAAANSUhEUgAAAAkAAAAFAQMAAAHammS+AAAABlBMVEX/AAAAAP9sof2OAAAAAnRSTlP/M1pn"
            + "UVwAAAAfSURBVHicY3BgaGA4AMQODDcYNjAkMFxguM3AkNsAAEwRBsHUAeYcAAAAAElFTkSuQmCC");

        AssertClose(
            Make(9, 5, 4, (x, y, c) => (x + y) % 3 == 0 ? (c is 0 or 3 ? 1 : 0) : c is 2 ? 1 : c is 3 ? 0.2 : 0),
            ImageFile.Decode(bytes, "a.png").Pixels);
    }

    private static Image Decode(string file) => ImageFile.Decode(Encoding.Latin1.GetBytes(file), "file").Pixels;

    private static double Pattern(int x, int y, char channel) =>
        channel switch { 'R' => x / 16.0, 'G' => y / 16.0, 'B' => 0.25, _ => 1 - x / 32.0 };
}
