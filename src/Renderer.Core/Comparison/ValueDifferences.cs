using System.Numerics.Tensors;
using Renderer.Core.Execution;

namespace Renderer.Core.Comparison;

/// <summary>Sums and extremes of the differences between stored values, over one row or many.</summary>
internal readonly record struct ValueDifferences(
    double SumOfSquares,
    float Max,
    (int X, int Y, int Channel) MaxAt,
    int FailingPixels,
    int NanPixels)
{
    /// <summary>Compares two whole images, and records each pixel's verdict in the map.</summary>
    public static ValueDifferences Measure(
        ComparedImage image, ComparedImage reference, double tolerance, HeatMap map, Workers workers)
    {
        int length = image.Width * image.Channels;
        var rows = new ValueDifferences[image.Height];
        workers.For(image.Height, () => new float[3 * length], (scratch, y) =>
        {
            var errors = scratch.AsSpan(0, length);
            var values = image.Values(y, scratch.AsSpan(length, length));
            Subtract(values, reference.Values(y, scratch.AsSpan(2 * length)), errors);
            rows[y] = Judge(errors, y, tolerance, map.Verdicts(y));
        });

        // Adding in row order gives the same figures on any number of threads.
        return rows.Aggregate((above, row) => above.FollowedBy(row));
    }

    private static void Subtract(ReadOnlySpan<float> a, ReadOnlySpan<float> b, Span<float> errors)
    {
        TensorPrimitives.Subtract(a, b, errors);
        TensorPrimitives.Abs(errors, errors);
        if (!TensorPrimitives.IsNaNAny<float>(errors))
            return;

        // Equal infinities, as where a depth map sees nothing, are no difference.
        for (int i = 0; i < errors.Length; i++)
            errors[i] = a[i] == b[i] ? 0 : errors[i];
    }

    private static ValueDifferences Judge(
        ReadOnlySpan<float> errors, int y, double tolerance, Span<PixelVerdict> verdicts)
    {
        int channels = errors.Length / verdicts.Length, worst = TensorPrimitives.IndexOfMax(errors);
        if (errors[worst] == 0)
            return default;

        double sumOfSquares = 0;
        int failing = 0, nans = 0;
        for (int x = 0; x < verdicts.Length; x++)
        {
            float largest = 0;
            foreach (float error in errors.Slice(x * channels, channels))
            {
                sumOfSquares += (double)error * error;
                largest = MathF.Max(largest, error);
            }

            verdicts[x] = float.IsNaN(largest) ? PixelVerdict.NotANumber
                : largest > tolerance ? PixelVerdict.Failing
                : largest > 0 ? PixelVerdict.Tolerated
                : PixelVerdict.Equal;
            failing += verdicts[x] >= PixelVerdict.Failing ? 1 : 0;
            nans += verdicts[x] == PixelVerdict.NotANumber ? 1 : 0;
        }

        return new(sumOfSquares, errors[worst], (worst / channels, y, worst % channels), failing, nans);
    }

    private ValueDifferences FollowedBy(ValueDifferences next)
    {
        var worst = float.IsNaN(Max) || Max >= next.Max ? this : next;
        return worst with
        {
            SumOfSquares = SumOfSquares + next.SumOfSquares,
            FailingPixels = FailingPixels + next.FailingPixels,
            NanPixels = NanPixels + next.NanPixels,
        };
    }
}
