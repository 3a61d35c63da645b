namespace Renderer.Core.Imaging;

/// <summary>Colour temperature, against the D65 white of sRGB.</summary>
internal static class BlackBody
{
    /// <summary>In kelvins: the range of Krystek's fit.</summary>
    public const double Coolest = 1000, Hottest = 15_000;

    /// <summary>Multiplies a colour by a black body's, and scales it back to the luminance that it had.</summary>
    /// <returns>Black if the body has none of the colour.</returns>
    public static Rgb Tint(Rgb color, double kelvins)
    {
        Rgb tinted = color * ColorOf(kelvins);
        return Luminance(tinted) > 0 ? tinted * (Luminance(color) / Luminance(tinted)) : default;
    }

    // Krystek's (1985) fit of the Planckian locus in CIE 1960 (u, v). Below 1,900 K it is redder than sRGB can be.
    private static Rgb ColorOf(double t)
    {
        double u = (0.860117757 + (1.54118254e-4 + 1.28641212e-7 * t) * t)
            / (1 + (8.42420235e-4 + 7.08145163e-7 * t) * t);
        double v = (0.317398726 + (4.22806245e-5 + 4.20481691e-8 * t) * t)
            / (1 + (-2.89741816e-5 + 1.61456053e-7 * t) * t);
        double x = 1.5 * u / v, z = (4 - u - 10 * v) / (2 * v);
        return new(
            3.2409699 * x - 1.5373832 - 0.4986108 * z,
            Math.Max(0, -0.9692436 * x + 1.8759675 + 0.0415551 * z),
            Math.Max(0, 0.0556301 * x - 0.2039770 + 1.0569715 * z));
    }

    private static double Luminance(Rgb color) => 0.2126 * color.R + 0.7152 * color.G + 0.0722 * color.B;
}
