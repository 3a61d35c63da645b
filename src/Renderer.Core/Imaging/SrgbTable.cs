namespace Renderer.Core.Imaging;

/// <summary><see cref="Srgb.FromLinear"/> without a power per value, to a twentieth of a 16-bit code.</summary>
internal static class SrgbTable
{
    // A float's top bits index the table, which spaces the knots evenly within each octave from 2^-9 to 1.
    private const int Octaves = 9;
    private const int KnotBits = 8;
    private const int FractionBits = 23 - KnotBits;
    private const int FirstKnot = (127 - Octaves) << KnotBits;

    private static readonly float[] Knots = Tabulate();

    /// <summary>Encodes values from 0 to 1 in place.</summary>
    public static void Encode(Span<float> values)
    {
        float[] knots = Knots;
        foreach (ref float value in values)
        {
            int bits = BitConverter.SingleToInt32Bits(value);
            int knot = (bits >> FractionBits) - FirstKnot;
            float fraction = (bits & ((1 << FractionBits) - 1)) * (1f / (1 << FractionBits));
            value = value <= 0.0031308f ? value * 12.92f : knots[knot] + (knots[knot + 1] - knots[knot]) * fraction;
        }
    }

    private static float[] Tabulate()
    {
        var knots = new float[(Octaves << KnotBits) + 2];
        for (int i = 0; i < knots.Length; i++)
            knots[i] = (float)Srgb.FromLinear(BitConverter.Int32BitsToSingle((FirstKnot + i) << FractionBits));
        return knots;
    }
}
