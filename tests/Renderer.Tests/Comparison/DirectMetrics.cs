using System.Numerics;
using Renderer.Core.Imaging;

namespace Renderer.Tests.Comparison;

/// <summary>SSIM and FLIP at one pixel as their papers state them: whole 2D windows, no tiles, no shortcuts.</summary>
internal static class DirectMetrics
{
    private static readonly Vector3 White = ToXyz(Vector3.One);

    public static double Ssim(Image a, Image b, int x, int y)
    {
        double meanA = Mean((p, _) => p), meanB = Mean((_, q) => q);
        double covariance = Mean((p, q) => (p - meanA) * (q - meanB));
        double variances = Mean((p, q) => (p - meanA) * (p - meanA) + (q - meanB) * (q - meanB));
        return (2 * meanA * meanB + 1e-4) * (2 * covariance + 9e-4)
            / ((meanA * meanA + meanB * meanB + 1e-4) * (variances + 9e-4));

        double Mean(Func<double, double, double> f) => Filter(
            5, (i, j) => Math.Exp(-(i * i + j * j) / 4.5), (i, j) => f(Luma(a, x + i, y + j), Luma(b, x + i, y + j)));

        static double Luma(Image image, int x, int y) => Vector3.Dot(At(image, x, y), new(0.2126f, 0.7152f, 0.0722f));
    }

    public static double Flip(Image a, Image b, int x, int y)
    {
        double distance = Distance(Blurred(a, x, y), Blurred(b, x, y)), most = Distance(Vector3.UnitY, Vector3.UnitZ);
        double colour = distance < 0.4 * most
            ? 0.95 * distance / (0.4 * most)
            : 0.95 + 0.05 * (distance - 0.4 * most) / (0.6 * most);
        double edges = Math.Abs(Feature(a, x, y, t => -t) - Feature(b, x, y, t => -t));
        double points = Math.Abs(Feature(a, x, y, t => t * t - 1) - Feature(b, x, y, t => t * t - 1));
        return Math.Pow(colour, 1 - Math.Sqrt(Math.Max(edges, points) / Math.Sqrt(2)));
    }

    private static Vector3 Blurred(Image image, int x, int y)
    {
        double light = Channel(c => 116 * c.Y - 16, (1, 0.0047));
        double redGreen = Channel(c => 500 * (c.X - c.Y), (1, 0.0053));
        double blueYellow = Channel(c => 200 * (c.Y - c.Z), (34.1, 0.04), (13.5, 0.025));
        float luminance = (float)(light + 16) / 116;
        var xyz = White * new Vector3(
            luminance + (float)redGreen / 500, luminance, luminance - (float)blueYellow / 200);
        var rgb = new Vector3(
            Vector3.Dot(xyz, new(3.241003f, -1.537399f, -0.498616f)),
            Vector3.Dot(xyz, new(-0.969224f, 1.875930f, 0.041554f)),
            Vector3.Dot(xyz, new(0.055639f, -0.204011f, 1.057149f)));
        return Vector3.Clamp(rgb, Vector3.Zero, Vector3.One);

        double Channel(Func<Vector3, double> of, params (double A, double B)[] terms) => Filter(
            10,
            (i, j) => terms.Sum(t => t.A * Math.Sqrt(Math.PI / t.B)
                * Math.Exp(-Math.PI * Math.PI * (i * i + j * j) / (67 * 67 * t.B))),
            (i, j) => of(RelativeXyz(image, x + i, y + j)));
    }

    private static double Feature(Image image, int x, int y, Func<double, double> polynomial)
    {
        const double Deviation = 0.041 * 67;
        return double.Hypot(Filter(9, Weight, Luminance), Filter(9, (i, j) => Weight(j, i), Luminance));

        double Weight(int i, int j) =>
            polynomial(i / Deviation) * Math.Exp(-(i * i + j * j) / (2 * Deviation * Deviation));
        double Luminance(int i, int j) => RelativeXyz(image, x + i, y + j).Y;
    }

    private static double Distance(Vector3 p, Vector3 q)
    {
        var delta = HuntLab(p) - HuntLab(q);
        return Math.Pow(Math.Abs(delta.X) + double.Hypot(delta.Y, delta.Z), 0.7);

        static Vector3 HuntLab(Vector3 rgb)
        {
            var f = Map(ToXyz(rgb) / White, t =>
                t > Math.Pow(6.0 / 29, 3) ? Math.Cbrt(t) : t / (3 * Math.Pow(6.0 / 29, 2)) + 4.0 / 29);
            float lightness = 116 * f.Y - 16;
            return new(lightness, 0.01f * lightness * 500 * (f.X - f.Y), 0.01f * lightness * 200 * (f.Y - f.Z));
        }
    }

    /// <summary>The mean under the positive weights, less that under the negative ones.</summary>
    private static double Filter(int radius, Func<int, int, double> weight, Func<int, int, double> value)
    {
        var offsets = Enumerable.Range(-radius, 2 * radius + 1);
        return offsets.SelectMany(_ => offsets, (i, j) => (Weight: weight(i, j), Value: value(i, j)))
            .Where(tap => tap.Weight != 0)
            .GroupBy(tap => tap.Weight > 0)
            .Sum(taps => taps.Sum(tap => tap.Weight * tap.Value) / Math.Abs(taps.Sum(tap => tap.Weight)));
    }

    private static Vector3 RelativeXyz(Image image, int x, int y) => ToXyz(Map(At(image, x, y), Srgb.ToLinear)) / White;

    private static Vector3 ToXyz(Vector3 rgb) => new(
        Vector3.Dot(rgb, new(0.412387f, 0.357591f, 0.180450f)),
        Vector3.Dot(rgb, new(0.212637f, 0.715183f, 0.072180f)),
        Vector3.Dot(rgb, new(0.019331f, 0.119197f, 0.950373f)));

    private static Vector3 Map(Vector3 v, Func<double, double> f) => new((float)f(v.X), (float)f(v.Y), (float)f(v.Z));

    private static Vector3 At(Image image, int x, int y) =>
        new(image.Row(Math.Clamp(y, 0, image.Height - 1))[(3 * Math.Clamp(x, 0, image.Width - 1))..]);
}
