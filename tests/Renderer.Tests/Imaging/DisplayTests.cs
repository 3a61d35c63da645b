using Renderer.Core.Execution;
using Renderer.Core.Imaging;
using static Renderer.Tests.Imaging.TestImages;

namespace Renderer.Tests.Imaging;

public class DisplayTests
{
    private static readonly ImageEncoding Filmic = new() { ToneMap = ToneMap.Filmic };

    [Fact]
    public void The_table_follows_the_srgb_formula_to_a_twentieth_of_a_16_bit_code()
    {
        for (float linear = 1; linear > 1e-4f; linear *= 0.9999f)
            Assert.Equal(Srgb.FromLinear(linear), Display(new(), linear, 0, 0)[0], 0.05 / 65535);
    }

    [Fact]
    public void Dithering_moves_no_exact_code_so_black_and_white_stay_pure()
    {
        var steps = Make(500, 256, 3, (_, y, _) => Srgb.ToLinear(y / 255.0));

        Assert.Equal(
            Enumerable.Range(0, 1500 * 256).Select(i => (byte)(i / 1500)), Quantizer.Codes(steps, new(), Workers.All));
    }

    [Theory]
    [InlineData(0.1)]
    [InlineData(17.5)]
    [InlineData(128.73)]
    [InlineData(254.9)]
    public void Dithering_uses_the_two_nearest_codes_and_keeps_the_mean(double code)
    {
        double linear = Srgb.ToLinear(code / 255);

        byte[] codes = Quantizer.Codes(Flat(32, 32, linear, linear, linear), new(), Workers.All);

        Assert.Equal([(byte)code, (byte)(code + 1)], codes.Distinct().Order());
        Assert.Equal(code, codes.Average(value => (double)value), 0.01);
        Assert.All(codes.Chunk(3), pixel => Assert.Single(pixel.Distinct()));
    }

    [Fact]
    public void Data_is_neither_curved_nor_dithered() => Assert.Equal(
        [64],
        Quantizer.Codes(Flat(9, 9, 0.25, 0.25, 0.25), new() { ToneMap = ToneMap.Linear }, Workers.All).Distinct());

    [Fact]
    public void A_stop_of_exposure_doubles_the_light() =>
        Assert.Equal(Display(new(), 0.2f, 0.4f, 0.8f), Display(new() { Exposure = 1 }, 0.1f, 0.2f, 0.4f));

    [Fact]
    public void Values_out_of_range_are_clipped_and_nan_is_magenta()
    {
        Assert.Equal([0, 1, 0], Display(new(), -1, float.PositiveInfinity, float.NegativeInfinity));
        Assert.Equal([1, 0, 1], Display(Filmic, 0.5f, float.NaN, 0.5f));
    }

    [Fact]
    public void Filmic_rises_from_black_through_mid_grey_to_white()
    {
        float[] curve = [.. Enumerable.Range(-100, 150).Select(i => Display(Filmic, MathF.Pow(2, i / 10f), 0, 0)[0])];

        Assert.Equal(curve.Distinct().Order(), curve);
        Assert.Equal([0, 0, 0], Display(Filmic, 0, 0, 0));
        Assert.Equal(0.18, Srgb.ToLinear(Display(Filmic, 0.18f, 0.18f, 0.18f)[0]), 0.002);
        Assert.All(Display(Filmic, float.PositiveInfinity, 0, 0), value => Assert.Equal(1, value, 1e-6));
    }

    [Theory]
    [InlineData(0.01f)]
    [InlineData(1f)]
    [InlineData(20f)]
    public void Filmic_keeps_hue(float brightness)
    {
        double[] shown =
            [.. Display(Filmic, brightness, 0.4f * brightness, 0.2f * brightness).Select(v => Srgb.ToLinear(v))];

        Assert.Equal(0.25, (shown[1] - shown[2]) / (shown[0] - shown[2]), 1e-4);
    }

    private static float[] Display(ImageEncoding encoding, params float[] linear)
    {
        var display = new float[3];
        new DisplayTransform(encoding).Apply(linear, display, 3);
        return display;
    }
}
