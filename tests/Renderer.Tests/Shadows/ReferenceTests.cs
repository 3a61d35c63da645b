using Renderer.Core.Scenes;
using Renderer.Shadows.Reference;

namespace Renderer.Tests.Shadows;

public class ReferenceTests
{
    [Theory, InlineData("soup"), InlineData("solids"), InlineData("lattice")]
    public void It_converges_on_the_exact_method_faster_than_random_samples_would(string kind)
    {
        double few = 0, many = 0;
        for (int seed = 0; seed < 4; seed++)
        {
            var (scene, sensors) = RandomScenes.Make(kind, seed);
            double[] exact = scene.Probe(sensors);
            few += Error(16);
            many += Error(4096);

            double Error(int samples) => scene
                .Probe(sensors, new() { Method = ShadowMethod.Reference, Samples = samples })
                .Zip(exact, (a, b) => Math.Abs(a - b)).Sum();
        }

        // Random samples would gain 16 times.
        Assert.InRange(many, double.Epsilon, few / 32);
    }

    [Fact]
    public void A_single_ray_is_unbiased_over_seeds()
    {
        const int Count = 40_000;
        var cells = new int[4, 4];
        for (ulong seed = 0; seed < Count; seed++)
        {
            var point = new SobolSequence(seed).Next();
            cells[(int)(point.X * 4), (int)(point.Y * 4)]++;
        }

        // Five standard deviations.
        Assert.All(cells.Cast<int>(), count => Assert.InRange(count, Count / 16 - 242, Count / 16 + 242));
    }

    [Theory, InlineData(1, 256), InlineData(4, 64), InlineData(16, 16), InlineData(256, 1)]
    public void Samples_fill_every_stratum_once(int columns, int rows)
    {
        var sequence = new SobolSequence(7);
        var points = Enumerable.Range(0, 256).Select(_ => sequence.Next());

        Assert.Equal(256, points.DistinctBy(p => ((int)(p.X * columns), (int)(p.Y * rows))).Count());
    }
}
