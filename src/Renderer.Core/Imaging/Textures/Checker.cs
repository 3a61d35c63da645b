using System.Numerics;

namespace Renderer.Core.Imaging.Textures;

/// <summary>Squares of side 1 in two colours, box-filtered in closed form.</summary>
internal sealed class Checker(Rgb even, Rgb odd) : Texture
{
    public override Vector4 Filter(in Footprint footprint, Wrap wrapU, Wrap wrapV)
    {
        var (center, across, down) = footprint;
        double parity = MeanSign(center.X, double.Hypot(across.X, down.X))
            * MeanSign(center.Y, double.Hypot(across.Y, down.Y));
        var color = even * (0.5 + 0.5 * parity) + odd * (0.5 - 0.5 * parity);
        return new((float)color.R, (float)color.G, (float)color.B, 1);
    }

    /// <summary>The mean of the square wave that is 1 from 0 to 1, and -1 from 1 to 2.</summary>
    private static double MeanSign(double center, double width)
    {
        center -= 2 * Math.Floor(center / 2);
        return width > 1e-9
            ? (Integral(center + width / 2) - Integral(center - width / 2)) / width
            : center < 1 ? 1 : -1;

        static double Integral(double x) => 1 - Math.Abs(x - 2 * Math.Floor(x / 2) - 1);
    }
}
