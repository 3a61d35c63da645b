using System.Numerics;
using System.Numerics.Tensors;

namespace Renderer.Core.Comparison;

/// <summary>Structural similarity of luma (Wang et al. 2004). One instance serves a thread.</summary>
internal sealed class Ssim
{
    private const float C1 = 0.01f * 0.01f, C2 = 0.03f * 0.03f;

    private static readonly float[] Window = SeparableFilter.Kernel(5, x => SeparableFilter.Gaussian(x, 1.5));

    private readonly SeparableFilter _filter = new();
    private readonly float[] _sum = Tile.NewPlane(), _sumSquared = Tile.NewPlane();
    private readonly float[] _difference = Tile.NewPlane(), _differenceSquared = Tile.NewPlane();

    /// <summary>The index, added up over a tile of sRGB values.</summary>
    public double Sum(Tile tile, ColourPlanes image, ColourPlanes reference)
    {
        // In terms of x + y and x - y the index takes four windows, not five, and is exactly 1 where x = y.
        var (x, y) = (_sumSquared, _differenceSquared);
        Luma(image, x);
        Luma(reference, y);
        TensorPrimitives.Add(x, y, _sum);
        TensorPrimitives.Subtract(x, y, _difference);
        TensorPrimitives.Multiply(_sum, _sum, _sumSquared);
        TensorPrimitives.Multiply(_difference, _difference, _differenceSquared);
        foreach (float[] plane in (ReadOnlySpan<float[]>)[_sum, _sumSquared, _difference, _differenceSquared])
            _filter.Apply(tile, plane, Window, Window, plane);

        Span<Vector<float>> sum = tile.Output(_sum), sumSquared = tile.Output(_sumSquared);
        Span<Vector<float>> difference = tile.Output(_difference), differenceSquared = tile.Output(_differenceSquared);
        for (int i = 0; i < sum.Length; i++)
        {
            var (s, d) = (sum[i] * sum[i], difference[i] * difference[i]);
            sum[i] = Similarity(s, d, C1) * Similarity(sumSquared[i] - s, differenceSquared[i] - d, C2);
        }

        return tile.Sum(_sum);
    }

    private static Vector<float> Similarity(Vector<float> ofSum, Vector<float> ofDifference, float stabiliser) =>
        (ofSum - ofDifference + new Vector<float>(2 * stabiliser))
        / (ofSum + ofDifference + new Vector<float>(2 * stabiliser));

    private static void Luma(ColourPlanes colour, Span<float> luma)
    {
        TensorPrimitives.Multiply(colour.First, 0.2126f, luma);
        TensorPrimitives.MultiplyAdd(colour.Second, 0.7152f, luma, luma);
        TensorPrimitives.MultiplyAdd(colour.Third, 0.0722f, luma, luma);
    }
}
