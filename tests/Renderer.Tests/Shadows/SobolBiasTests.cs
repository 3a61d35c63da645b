using Renderer.Shadows.Reference;

namespace Renderer.Tests.Shadows;

public sealed class SobolBiasTests
{
    /// <summary>Each axis can be uniform while the two scrambles are still correlated.</summary>
    [Theory]
    [InlineData(8)]
    [InlineData(16)]
    [InlineData(32)]
    [InlineData(64)]
    public void The_two_axes_are_uncorrelated_over_seeds(int samples)
    {
        const int Seeds = 300_000;
        double sum = 0, squares = 0;
        for (ulong seed = 1; seed <= Seeds; seed++)
        {
            var (sequence, product) = (new SobolSequence(SobolSequence.Hash(seed)), 0.0);
            for (int i = 0; i < samples; i++)
            {
                var point = sequence.Next();
                product += (point.X - 0.5) * (point.Y - 0.5);
            }
            (sum, squares) = (sum + product, squares + product * product);
        }

        Assert.InRange(sum / Math.Sqrt(squares), -5, 5);
    }
}
