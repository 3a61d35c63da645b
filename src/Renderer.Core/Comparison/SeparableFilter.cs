using System.Numerics;

namespace Renderer.Core.Comparison;

/// <summary>Filters a tile down its columns and then along its rows.</summary>
internal sealed class SeparableFilter
{
    private readonly float[] _between = Tile.NewPlane();

    /// <summary>Samples a function about 0, scaled so that its positive and negative parts each weigh 1.</summary>
    public static float[] Kernel(int radius, Func<double, double> shape)
    {
        double[] weights = [.. Enumerable.Range(-radius, 2 * radius + 1).Select(x => shape(x))];
        double positive = weights.Where(w => w > 0).Sum(), negative = -weights.Where(w => w < 0).Sum();
        return [.. weights.Select(w => (float)(w / (w < 0 ? negative : positive)))];
    }

    public static double Gaussian(double x, double deviation) => Math.Exp(-x * x / (2 * deviation * deviation));

    /// <summary>The output may be the input's plane.</summary>
    public void Apply(Tile tile, float[] input, float[] across, float[] down, float[] output)
    {
        int firstRow = Tile.Margin - down.Length / 2, firstColumn = Tile.Margin - across.Length / 2;
        Correlate(input.AsSpan(firstRow * Tile.Pitch), down, Tile.Pitch, _between.AsSpan(0, tile.OutputLength));
        Correlate(_between.AsSpan(firstColumn), across, 1, output.AsSpan(0, tile.OutputLength));
    }

    private static void Correlate(ReadOnlySpan<float> input, ReadOnlySpan<float> kernel, int stride, Span<float> output)
    {
        // Four sums at once hide the latency of the additions.
        int lanes = Vector<float>.Count;
        for (int i = 0; i < output.Length; i += 4 * lanes)
        {
            Vector<float> a = default, b = default, c = default, d = default;
            for (int tap = 0; tap < kernel.Length; tap++)
            {
                var values = input.Slice(i + tap * stride, 4 * lanes);
                a += new Vector<float>(values) * kernel[tap];
                b += new Vector<float>(values[lanes..]) * kernel[tap];
                c += new Vector<float>(values[(2 * lanes)..]) * kernel[tap];
                d += new Vector<float>(values[(3 * lanes)..]) * kernel[tap];
            }

            a.CopyTo(output[i..]);
            b.CopyTo(output[(i + lanes)..]);
            c.CopyTo(output[(i + 2 * lanes)..]);
            d.CopyTo(output[(i + 3 * lanes)..]);
        }
    }
}
