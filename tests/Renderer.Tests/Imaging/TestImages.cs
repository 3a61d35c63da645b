using Renderer.Core.Imaging;

namespace Renderer.Tests.Imaging;

internal static class TestImages
{
    /// <summary>Holds the files that tests/interop/fixtures.sh writes.</summary>
    public static string FixtureFolder => Path.Combine(AppContext.BaseDirectory, "Imaging", "Fixtures");

    public static StoredImage Fixture(string name) => ImageFile.Read(Path.Combine(FixtureFolder, name));

    public static Image Make(int width, int height, int channels, Func<int, int, int, double> value)
    {
        var image = new Image(width, height, channels);
        for (int i = 0; i < image.Values.Length; i++)
            image.Values[i] = (float)value(i / channels % width, i / channels / width, i % channels);
        return image;
    }

    public static Image Flat(int width, int height, params double[] pixel) =>
        Make(width, height, pixel.Length, (_, _, channel) => pixel[channel]);

    public static Image Noise(int width, int height, int channels, int seed)
    {
        var random = new Random(seed);
        return Make(width, height, channels, (_, _, _) => random.NextDouble());
    }

    public static Image RoundTrip(Image image, ImageFormat format, ImageEncoding encoding = null) =>
        ImageFile.Decode(ImageFile.Encode(image, format, encoding), "image").Pixels;

    public static void AssertClose(Image expected, Image actual, double tolerance = 0)
    {
        Assert.Equal(
            (expected.Width, expected.Height, expected.Channels), (actual.Width, actual.Height, actual.Channels));
        for (int i = 0; i < expected.Values.Length; i++)
            Assert.Equal(expected.Values[i], actual.Values[i], tolerance);
    }
}
