using System.Buffers.Binary;
using System.Text;
using Renderer.Core.Files;
using Renderer.Core.Imaging;
using static Renderer.Tests.Imaging.TestImages;

namespace Renderer.Tests.Imaging;

public class CorruptImageTests
{
    public static TheoryData<string> Names =>
    [
        "none-half.exr", "rle-float.exr", "zip-float-alpha.exr", "window.exr", "runs.hdr", "flat.hdr", "8-bit.png",
        "16-bit-alpha.png", "baseline.jpg", "progressive.jpg", "noise.pfm",
    ];

    [Theory]
    [MemberData(nameof(Names))]
    public void A_file_cut_anywhere_is_refused(string name)
    {
        byte[] bytes = Bytes(name);

        for (int length = bytes.Length - 1; length >= 0; length -= 7)
            Assert.Equal(name, Assert.Throws<InputException>(() => ImageFile.Decode(bytes[..length], name)).File);
    }

    [Theory]
    [MemberData(nameof(Names))]
    public void A_damaged_file_is_read_or_refused_but_nothing_else(string name)
    {
        var random = new Random(1);
        int refused = 0;
        for (int trial = 0; trial < 300; trial++)
        {
            byte[] bytes = Bytes(name);
            for (int changes = random.Next(1, 4); changes > 0; changes--)
                bytes[random.Next(1 + random.Next(bytes.Length))] = (byte)(trial % 3 == 0 ? 255 : random.Next(256));

            var error = Record.Exception(() => ImageFile.Decode(bytes, name));

            Assert.True(error is null or InputException, $"trial {trial}: {error}");
            refused += error is null ? 0 : 1;
        }

        Assert.NotEqual(0, refused);
    }

    [Theory]
    [InlineData("", "empty")]
    [InlineData("GIF89a", "not a PNG")]
    [InlineData("version https://git-lfs.github.com/spec/v1", "git lfs pull")]
    [InlineData("PF\n0 4\n-1\n", "size of 0x4")]
    [InlineData("PF\n4 4\nNaN\n", "header is corrupt")]
    [InlineData("PF\n4294967296 4294967296\n-1\n", "too large")]
    [InlineData("#?RADIANCE\n\n-Y 20000 +X 20000\n", "too large")]
    [InlineData("#?RADIANCE\nFORMAT=32-bit_rle_xyze\n\n", "32-bit_rle_xyze")]
    public void The_cause_is_named(string file, string cause) => Assert.Contains(
        cause, Assert.Throws<InputException>(() => ImageFile.Decode(Encoding.Latin1.GetBytes(file), "file")).Cause);

    [Fact]
    public void A_size_that_the_file_cannot_hold_is_refused_before_it_is_allocated()
    {
        byte[] png = Bytes("8-bit.png"), jpeg = Bytes("baseline.jpg"), exr = Bytes("zip-float-alpha.exr");
        png[18] = png[22] = 0x3E;
        int frame = jpeg.AsSpan().IndexOf<byte>([0xFF, 0xC0]);
        jpeg[frame + 5] = jpeg[frame + 7] = 0x3E;
        int window = exr.AsSpan().IndexOf("dataWindow\0box2i\0"u8) + 21;
        BinaryPrimitives.WriteInt64LittleEndian(exr.AsSpan(window + 8), 16_000L << 32 | 16_000);
        byte[][] files = [png, jpeg, exr, [.. "PF\n16000 16000\n-1\n"u8], [.. "#?RADIANCE\n\n-Y 16000 +X 16000\n"u8]];
        long before = GC.GetAllocatedBytesForCurrentThread();

        Assert.All(files, bytes =>
            Assert.Contains("too short", Assert.Throws<InputException>(() => ImageFile.Decode(bytes, "file")).Cause));

        Assert.InRange(GC.GetAllocatedBytesForCurrentThread() - before, 0, 10_000_000);
    }

    private static byte[] Bytes(string name) => name == "noise.pfm"
        ? ImageFile.Encode(Noise(3, 2, 3, seed: 1), ImageFormat.Pfm)
        : File.ReadAllBytes(Path.Combine(FixtureFolder, name));
}
