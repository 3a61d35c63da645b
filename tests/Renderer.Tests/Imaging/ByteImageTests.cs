using Renderer.Core.Imaging;
using Renderer.Core.Imaging.Textures;

namespace Renderer.Tests.Imaging;

public class ByteImageTests
{
    [Theory]
    [InlineData(3, true)]
    [InlineData(4, true)]
    [InlineData(4, false)]
    public void A_texture_is_the_same_from_bytes_as_from_their_floats(int channels, bool isColor)
    {
        var bytes = new ByteImage(32, 8, channels, [.. Enumerable.Range(0, 256 * channels).Select(i => (byte)(i * 7))]);

        Bitmap direct = new(new(bytes), isColor), expected = new(new(bytes.ToImage(), IsLinear: false), isColor);

        Assert.Equal(channels == 4, direct.HasAlpha);
        Assert.All(Enumerable.Range(0, 256), i => Assert.Equal(
            expected.Texel(i % 32, i / 32, default, default), direct.Texel(i % 32, i / 32, default, default)));
    }
}
