using Renderer.Core.Comparison;
using Renderer.Core.Imaging;
using static Renderer.Tests.Imaging.TestImages;

namespace Renderer.Tests.Comparison;

public class ImageComparerTests
{
    [Fact]
    public void Equal_images_have_perfect_figures_infinities_included()
    {
        var image = Noise(20, 10, 3, seed: 1);
        image[3, 3] = Rgb.Grey(double.PositiveInfinity);

        var result = Floats(image, image, new() { Fail = 0, MaxFlip = 0 });

        Assert.Equal((true, "identical"), (result.Passed, result.Reason));
        Assert.Equal(new(0, 0, default, 1, 0, 200, 0, 0), result.Figures);
        Assert.Equal(double.PositiveInfinity, result.Figures.Psnr);
    }

    [Fact]
    public void The_figures_of_two_changed_values_are_as_worked_out_on_paper()
    {
        var image = Flat(10, 10, 1, 1, 1);
        (image[2, 1], image[7, 4]) = (new(4, 1, 1), new(1, -3, 1));

        var result = Floats(image, Flat(10, 10, 1, 1, 1));

        Assert.Equal((false, "2 pixels (2%) off by more than 0.003922"), (result.Passed, result.Reason));
        Assert.Equal(Math.Sqrt(25.0 / 300), result.Figures.Rmse, 1e-12);
        Assert.Equal(10 * Math.Log10(12), result.Figures.Psnr, 1e-12);
        Assert.Equal((4, (7, 4, 1)), (result.Figures.Max, result.Figures.MaxAt));
        Assert.True(Floats(image, Flat(10, 10, 1, 1, 1), new() { FailPercent = 2 }).Passed);
        Assert.False(Floats(image, Flat(10, 10, 1, 1, 1), new() { FailPercent = 1.9 }).Passed);
        Assert.Equal(1, Floats(image, Flat(10, 10, 1, 1, 1), new() { Fail = 3 }).Figures.FailingPixels);
        Assert.Contains("FLIP", Floats(image, Flat(10, 10, 1, 1, 1), new() { Fail = 9, MaxFlip = 1e-3 }).Reason);
    }

    [Theory]
    [InlineData(255)]
    [InlineData(65_535)]
    public void A_tolerance_of_one_code_passes_one_and_fails_two_at_every_level(int top)
    {
        var tolerances = new Tolerances { Fail = 1.0 / top };

        Assert.Equal(0, Codes(Ramp(1), Ramp(0), tolerances).Figures.FailingPixels);
        Assert.Equal(254 * 256, Codes(Ramp(2), Ramp(0), tolerances).Figures.FailingPixels);

        Image Ramp(int shift) => Make(254, 256, 3, (x, y, _) => (float)((256 * x + y) % (top - 1) + shift) / top);
    }

    [Fact]
    public void Different_sizes_fail_naming_both() => Assert.Equal(
        new(false, "the image is 2x3 but the reference is 3x2"), Floats(Flat(2, 3, 0, 0, 0), Flat(3, 2, 0, 0, 0)));

    [Fact]
    public void Nan_never_passes()
    {
        var lenient = new Tolerances { Fail = 1e30, FailPercent = 100 };
        var image = Flat(9, 9, 0, 0, 0);
        (image[0, 0], image[4, 5], image[5, 7]) = (Rgb.Grey(9), new(0, double.NaN, 0), new(double.NaN, 0, 0));

        ComparisonResult[] results =
        [
            Floats(image, image, lenient),
            Floats(Flat(9, 9, 0, 0, 0), image, lenient),
            ImageComparer.Compare(new(image, true), new(Flat(9, 9, 1, 0, 1, 1), false), lenient),
        ];

        Assert.All(results, result =>
            Assert.Equal((false, "NaN in 2 pixels, first at (4, 5)"), (result.Passed, result.Reason)));
        Assert.All(results, result => Assert.Equal(new Rgb(0, 1, 0), result.HeatMap.ToImage()[4, 5]));
    }

    [Fact]
    public void Alpha_counts_and_is_one_where_it_is_missing()
    {
        var figures = Codes(Flat(4, 4, 0, 0, 0, 0.5), Flat(4, 4, 0, 0, 0)).Figures;

        Assert.Equal((0.25, 3, 16), (figures.Rmse, figures.MaxAt.Channel, figures.FailingPixels));
        Assert.InRange(figures.Flip, 0.1, 1);
        Assert.Equal("identical", Codes(Flat(4, 4, 0.1, 0.2, 0.3), Flat(4, 4, 0.1, 0.2, 0.3, 1)).Reason);
    }

    [Theory]
    [InlineData(ToneMap.Srgb, 3)]
    [InlineData(ToneMap.Filmic, 4)]
    public void A_float_image_passes_against_its_own_png(ToneMap toneMap, int channels)
    {
        var image = new StoredImage(Noise(60, 60, channels, seed: 2), IsLinear: true);
        var encoding = new ImageEncoding { Exposure = 1, ToneMap = toneMap };
        var png = ImageFile.Decode(ImageFile.Encode(image.Pixels, ImageFormat.Png, encoding), "a.png");

        Assert.True(ImageComparer.Compare(image, png, new(), new(1, toneMap)).Passed);
        Assert.True(ImageComparer.Compare(png, image, new(), new(1, toneMap)).Passed);
        Assert.False(ImageComparer.Compare(image, png, new(), new(1.05, toneMap)).Passed);
    }

    [Fact]
    public void Flip_sees_differences_above_white() =>
        Assert.InRange(Floats(Flat(4, 4, 1, 1, 1), Flat(4, 4, 3, 3, 3)).Figures.Flip, 0.1, 1);

    [Fact]
    public void A_failing_pixel_shows_in_the_heat_map_however_faint()
    {
        var image = Flat(40, 40, 0.5, 0.5, 0.5);
        image[30, 5] = new(0.5, 0.5, 0.51);

        var map = Codes(image, Flat(40, 40, 0.5, 0.5, 0.5)).HeatMap.ToImage();

        Assert.InRange(map[30, 5].B, 0.1, 1);
        Assert.Equal(default, map[5, 30]);
    }

    [Theory]
    [InlineData(1, 1)]
    [InlineData(241, 3)]
    [InlineData(4, 115)]
    public void Ssim_equals_its_definition(int width, int height)
    {
        var (a, b) = Pair(width, height);

        double direct = Enumerable.Range(0, width * height)
            .Average(i => DirectMetrics.Ssim(a, b, i % width, i / width));

        Assert.Equal(direct, Codes(a, b).Figures.Ssim, 1e-4);
    }

    [Fact]
    public void Flip_equals_its_definition_at_borders_and_across_tiles()
    {
        var (a, b) = Pair(250, 120);

        var map = Codes(a, b).HeatMap;

        foreach (int x in (int[])[0, 7, 100, 151, 235, 236, 249])
        {
            foreach (int y in (int[])[0, 50, 107, 108, 119])
                Assert.Equal(DirectMetrics.Flip(a, b, x, y), map.Flip(y)[x], 2e-4);
        }
    }

    [Fact]
    public void A_change_reaches_into_neighbouring_tiles()
    {
        var (a, b) = (Flat(250, 120, 0.2, 0.2, 0.2), Flat(250, 120, 0.2, 0.2, 0.2));
        a[235, 107] = new(1, 0, 1);

        Assert.Equal(DirectMetrics.Flip(a, b, 238, 109), Codes(a, b).HeatMap.Flip(109)[238], 2e-4);
    }

    [Fact]
    public void The_figures_do_not_depend_on_the_number_of_threads()
    {
        var (a, b) = Pair(500, 230);

        Assert.Equal(On(1), On(8));

        Figures On(int threads) => ImageComparer
            .Compare(new(a, true), new(b, true), new(), workers: new(threads, default)).Figures;
    }

    /// <summary>Coloured checks, and a copy with noise that grows downwards and a band of inverted colour.</summary>
    private static (Image, Image) Pair(int width, int height)
    {
        var random = new Random(5);
        return (Make(width, height, 3, Checks), Make(width, height, 3, (x, y, c) => double.Lerp(
            x is > 140 and < 160 ? 1 - Checks(x, y, c) : Checks(x, y, c), random.NextDouble(), 0.05 + y / 300.0)));

        static double Checks(int x, int y, int c) => (x / 9 + y / 7 + c * (x / 30)) % 3 / 2.0;
    }

    private static ComparisonResult Floats(Image image, Image reference, Tolerances tolerances = null) =>
        ImageComparer.Compare(new(image, true), new(reference, true), tolerances ?? new());

    private static ComparisonResult Codes(Image image, Image reference, Tolerances tolerances = null) =>
        ImageComparer.Compare(new(image, false), new(reference, false), tolerances ?? new());
}
