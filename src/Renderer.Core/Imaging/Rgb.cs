using System.Runtime.CompilerServices;

namespace Renderer.Core.Imaging;

/// <summary>A colour, a radiance or an irradiance, in linear sRGB.</summary>
/// <param name="R">Red.</param>
/// <param name="G">Green.</param>
/// <param name="B">Blue.</param>
public readonly record struct Rgb(double R, double G, double B)
{
    /// <summary>Adds two colours.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Rgb operator +(Rgb a, Rgb b) => new(a.R + b.R, a.G + b.G, a.B + b.B);

    /// <summary>Multiplies two colours, channel by channel.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Rgb operator *(Rgb a, Rgb b) => new(a.R * b.R, a.G * b.G, a.B * b.B);

    /// <summary>Scales a colour.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Rgb operator *(Rgb a, double s) => new(a.R * s, a.G * s, a.B * s);

    internal double Mean => (R + G + B) * (1.0 / 3);

    internal static Rgb Grey(double value) => new(value, value, value);
}
