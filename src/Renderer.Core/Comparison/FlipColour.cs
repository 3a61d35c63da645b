using System.Runtime.CompilerServices;
using Lanes = System.Numerics.Vector<float>;
using Vector = System.Numerics.Vector;

namespace Renderer.Core.Comparison;

/// <summary>A vector's worth of colours, and the colour spaces that FLIP takes them through.</summary>
internal readonly record struct FlipColour(Lanes First, Lanes Second, Lanes Third)
{
    /// <summary>Raises values that are not negative to a positive power.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Lanes Power(Lanes value, Lanes exponent) =>
        Vector.Exp(Vector.Log(Vector.MaxNative(value, new(1e-30f))) * exponent)
        & Vector.As<int, float>(Vector.GreaterThan(value, Lanes.Zero));

    /// <summary>The HyAB distance between L*a*b* colours, which suits large differences.</summary>
    public static Lanes Distance(FlipColour p, FlipColour q)
    {
        var (a, b) = (p.Second - q.Second, p.Third - q.Third);
        return Vector.Abs(p.First - q.First) + Vector.SquareRoot(a * a + b * b);
    }

    /// <summary>From sRGB to Y, X - Y and Y - Z: YCxCz without its scales, which the filters do not notice.</summary>
    public FlipColour SrgbToOpponent()
    {
        var (x, y, z) = new FlipColour(Decode(First), Decode(Second), Decode(Third)).LinearToXyz();
        return new(y, x - y, y - z);
    }

    /// <summary>To linear sRGB, held to the gamut, which filtering may have left.</summary>
    public FlipColour OpponentToLinear()
    {
        var (x, y, z) = (First + Second, First, First - Third);
        return new(
            Saturate(3.0803420f * x - 1.5373990f * y - 0.5429430f * z),
            Saturate(-0.9211784f * x + 1.8759300f * y + 0.0452484f * z),
            Saturate(0.0528813f * x - 0.2040112f * y + 1.1511299f * z));
    }

    /// <summary>To L*a*b* with chroma scaled by lightness, as dark colours are harder to tell apart (Hunt).</summary>
    public FlipColour LinearToHuntLab()
    {
        var (x, y, z) = LinearToXyz();
        (x, y, z) = (Compress(x), Compress(y), Compress(z));
        var lightness = 116 * y - new Lanes(16);
        return new(lightness, 5 * lightness * (x - y), 2 * lightness * (y - z));
    }

    /// <summary>CIE XYZ, divided by that of white.</summary>
    private FlipColour LinearToXyz() => new(
        0.4338954f * First + 0.3762424f * Second + 0.1898622f * Third,
        0.2126368f * First + 0.7151830f * Second + 0.0721802f * Third,
        0.0177524f * First + 0.1094656f * Second + 0.8727819f * Third);

    private static Lanes Decode(Lanes encoded) => Vector.ConditionalSelect(
        Vector.GreaterThan(encoded, new Lanes(0.04045f)),
        Power((encoded + new Lanes(0.055f)) * (1 / 1.055f), new(2.4f)),
        encoded * (1 / 12.92f));

    private static Lanes Compress(Lanes ratio) => Vector.ConditionalSelect(
        Vector.GreaterThan(ratio, new Lanes(216f / 24389)),
        Power(ratio, new(1f / 3)),
        ratio * (841f / 108) + new Lanes(4f / 29));

    private static Lanes Saturate(Lanes value) => Vector.ClampNative(value, Lanes.Zero, Lanes.One);
}
