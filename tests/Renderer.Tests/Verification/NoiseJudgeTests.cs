using Renderer.Core.Imaging;
using Renderer.Core.Raster;
using Renderer.Core.Scenes;
using Renderer.Shadows.Verification;
using Xunit.Abstractions;

namespace Renderer.Tests.Verification;

public sealed class NoiseJudgeTests(ITestOutputHelper output)
{
    private static readonly Verifier Blocker =
        new(HardScenes.Make("blocker"), new() { Width = 48, Height = 40, Samples = 1024 });

    private static readonly Lazy<ReferenceEstimate> Reference = new(() => Blocker.Estimate());

    public static TheoryData<string> Scenes => HardScenes.Names;

    /// <summary>PENUMBRA_SEEDS makes this the long run that docs/verify.md reports.</summary>
    [Theory]
    [MemberData(nameof(Scenes))]
    public void A_correct_image_passes_at_any_seed(string name)
    {
        int seeds = int.TryParse(Environment.GetEnvironmentVariable("PENUMBRA_SEEDS"), out int asked) ? asked : 8;
        var scene = HardScenes.Make(name);
        (int Side, int Samples)[] costs = [(32, 16), (12, 256), (6, 1024), (2, 16_384)];

        double worst = Enumerable.Range(0, seeds).Max(seed =>
        {
            var (side, samples) = costs[seed % costs.Length];
            var options =
                new RenderOptions { Width = side, Height = side, Samples = samples, Seed = seed, Threads = 1 };
            return new Verifier(scene, options).Verify().Worst.Ratio;
        });

        output.WriteLine($"{name}: {worst:0.000} of the limit");
        Assert.InRange(worst, 0, 1);
    }

    [Theory]
    [InlineData(1.01)]
    [InlineData(0.99)]
    public void A_bias_of_one_percent_fails(double factor)
    {
        var verdict = Judge(Blocker.RenderByMethod(), Everywhere, value => value * factor);

        Assert.False(verdict.Passed);
        Assert.All(verdict.Failures, failure => Assert.Equal(factor > 1, failure.IsTooBright));
    }

    [Theory]
    [InlineData("light through a wall")]
    [InlineData("soup")]
    [InlineData("distant light")]
    public void A_bias_of_one_percent_fails_in_a_hard_scene_too(string name)
    {
        var verifier = new Verifier(HardScenes.Make(name), new() { Width = 64, Height = 48, Samples = 512 });
        var image = Altered(verifier.RenderByMethod(), new(0, 0, 64, 48), value => value * 1.01);

        Assert.False(NoiseJudge.Judge(image, verifier.Estimate()).Passed);
    }

    [Fact]
    public void A_bias_in_one_channel_is_found_in_that_channel()
    {
        var verdict = Judge(Blocker.RenderByMethod(), Everywhere, value => value * new Rgb(1, 1, 1.01));

        Assert.NotEmpty(verdict.Failures);
        Assert.All(verdict.Failures, failure => Assert.Equal(2, failure.Channel));
    }

    [Fact]
    public void The_stated_sensitivity_parts_the_biases_that_pass_from_those_that_fail()
    {
        double sensitivity = NoiseJudge.Judge(Blocker.RenderByMethod(), Reference.Value).Sensitivity;

        Assert.True(Judge(Blocker.RenderByMethod(), Everywhere, value => value * (1 + sensitivity / 2)).Passed);
        Assert.False(Judge(Blocker.RenderByMethod(), Everywhere, value => value * (1 + sensitivity * 2)).Passed);
    }

    [Theory]
    [InlineData(22, 18)] // umbra
    [InlineData(12, 16)] // penumbra, on the grid of blocks
    [InlineData(13, 17)] // and off it
    [InlineData(9, 17)] // the faint rim
    public void A_shadow_missing_from_four_by_four_pixels_fails_there(int left, int top)
    {
        var patch = new PixelRect(left, top, left + 4, top + 4);
        var open = Stage.Of(Stage.Lamp, Stage.Floor).SeenBy(HardScenes.Make("blocker").Camera).Render(Blocker.Options);
        var image = Blocker.RenderByMethod();
        for (int i = 0; i < 16; i++)
            image[left + i % 4, top + i / 4] = open[left + i % 4, top + i / 4];

        var verdict = NoiseJudge.Judge(image, Reference.Value);

        Assert.False(verdict.Passed);
        Assert.All(
            [verdict.Worst, .. verdict.Failures], failure => Assert.False(failure.Block.Intersect(patch).IsEmpty));
    }

    [Fact]
    public void Light_that_leaks_into_an_umbra_fails_although_the_variance_is_zero()
    {
        var verifier = new Verifier(HardScenes.Make("black"), new() { Width = 8, Height = 8, Samples = 1024 });
        var image = Altered(verifier.RenderByMethod(), new(3, 3, 4, 4), _ => Rgb.Grey(0.01));

        var verdict = NoiseJudge.Judge(image, verifier.Estimate());

        Assert.Equal(0, verdict.Noise);
        Assert.Equal([new PixelRect(3, 3, 4, 4)], verdict.Failures.Select(failure => failure.Block).Distinct());
    }

    [Theory]
    [InlineData(double.NaN)]
    [InlineData(double.PositiveInfinity)]
    public void A_value_that_is_not_finite_fails_at_its_pixel(double value)
    {
        var pixel = new PixelRect(47, 39, 48, 40);

        var verdict = Judge(Blocker.RenderByMethod(), pixel, _ => Rgb.Grey(value));

        Assert.False(verdict.Passed);
        Assert.Equal(pixel, verdict.Worst.Block);
    }

    [Theory]
    [InlineData(0.011, 0, true)]
    [InlineData(0.005, 0, false)]
    [InlineData(0, 1e-3, true)]
    [InlineData(0, 1e-4, false)]
    public void An_allowance_excuses_the_error_that_it_states_and_no_more(double relative, double absolute, bool passes)
    {
        var image = Altered(Blocker.RenderByMethod(), Everywhere, value => value * 1.01);

        Assert.Equal(passes, NoiseJudge.Judge(image, Reference.Value, new(relative, absolute)).Passed);
    }

    [Fact]
    public void The_measured_variance_predicts_the_error()
    {
        var verdict = NoiseJudge.Judge(Blocker.RenderByMethod(), Reference.Value);

        Assert.InRange(verdict.Rmse / verdict.Noise, 0.9, 1.1);
    }

    [Fact]
    public void The_map_colours_what_fails_by_its_sign_and_leaves_the_rest_grey()
    {
        var darkened = Altered(Blocker.RenderByMethod(), new(2, 2, 3, 3), value => value * 0.5);

        var map = FailureMap.Draw(Judge(darkened, new(40, 5, 41, 6), value => value * 2));

        Assert.True(map[2, 2].B > map[2, 2].R && map[40, 5].R > map[40, 5].B);
        Assert.Equal(map[3, 2].R, map[3, 2].B);
    }

    private static PixelRect Everywhere => new(0, 0, 48, 40);

    private static Verdict Judge(Image image, PixelRect area, Func<Rgb, Rgb> change) =>
        NoiseJudge.Judge(Altered(image, area, change), Reference.Value);

    private static Image Altered(Image image, PixelRect area, Func<Rgb, Rgb> change)
    {
        for (int y = area.Top; y < area.Bottom; y++)
        {
            for (int x = area.Left; x < area.Right; x++)
                image[x, y] = change(image[x, y]);
        }
        return image;
    }
}
