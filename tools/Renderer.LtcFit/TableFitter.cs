using Renderer.Core.Geometry;
using Renderer.Core.Materials;

namespace Renderer.LtcFit;

/// <summary>Fits each entry of <see cref="LtcTable"/> to GGX, by the least Hellinger distance.</summary>
internal static class TableFitter
{
    private const int Side = LtcTable.Side;

    // Directions drawn for a fit, and for an integral.
    private const int Few = 1024, Many = 65_536;

    public static void Write(string path)
    {
        var rows = Enumerable.Range(0, Side).AsParallel().AsOrdered().Select(FitRow).ToArray();
        using var file = new BinaryWriter(File.Create(path));
        foreach (var (length, width, shift, tilt, plain, albedo, grazing) in rows.SelectMany(row => row))
            Array.ForEach([length, width, shift, tilt, plain, albedo, grazing, 0], file.Write);
    }

    /// <summary>From the normal outwards, each fit starting from the last, so that neighbours interpolate.</summary>
    private static LtcShape[] FitRow(int row)
    {
        var shapes = new LtcShape[Side];
        double alpha = Math.Pow(Math.Max(0.02, row / (Side - 1.0)), 2);
        double[] guess = [0.5, 0.3, 0, 0, 0];
        for (int column = Side - 1; column >= 0; column--)
        {
            double cosine = Math.Max(Math.Pow(column / (Side - 1.0), 2), Lobe.LeastCosine / 2);
            // Straight on, the shift and the tilt have no effect, and so no best value.
            var view = ViewAt(Math.Min(cosine, 0.99));
            var samples = Draw(alpha, view, Few);
            var last = guess;
            guess = NelderMead.Minimize(
                p => Distance(samples, new(alpha, view, ShapeOf(p))) + Pull(p, last), guess, 0.2, iterations: 200);

            samples = Draw(alpha, ViewAt(cosine), Many);
            shapes[column] = ShapeOf(guess) with
            {
                Albedo = (float)(samples.Sum(sample => sample.Weight) / Many),
                Grazing = (float)(samples.Sum(sample => sample.Weight * sample.Grazing) / Many),
            };
        }
        return shapes;
    }

    private static Vec3 ViewAt(double cosine) => new(Math.Sqrt(1 - cosine * cosine), 0, cosine);

    private static LtcShape ShapeOf(double[] p) => new(
        (float)Math.Exp(p[0]), (float)Math.Exp(p[1]), (float)p[2], (float)p[3], (float)(0.55 + 0.35 * Math.Tanh(p[4])),
        0, 0);

    /// <summary>Holds still what the lobe leaves undecided.</summary>
    private static double Pull(double[] p, double[] last) =>
        1e-5 * p[4] * p[4] + 1e-4 * p.Zip(last).Sum(pair => Math.Pow(pair.First - pair.Second, 2));

    private static Sample[] Draw(double alpha, Vec3 view, int count) =>
    [
        .. Lattice.Points(count).Select(point => Ggx.Sample(alpha, view, point)).Where(light => light.Z > 0)
            .Select(light =>
            {
                var (value, grazing) = Ggx.Evaluate(alpha, view, light);
                return new Sample(light, value, value / Ggx.Density(alpha, view, light), grazing);
            }),
    ];

    /// <summary>
    /// The lobe's samples give the distance where the lobe is. What the fit has elsewhere is the rest of its integral.
    /// </summary>
    private static double Distance(Sample[] samples, Ltc fit)
    {
        double overlap = 0, total = 0;
        foreach (ref readonly var sample in samples.AsSpan())
        {
            overlap += sample.Weight * Math.Sqrt(fit.Density(sample.Light) / sample.Value);
            total += sample.Weight;
        }
        return double.IsFinite(overlap) ? 1 - overlap / Math.Sqrt(total * Few) : 1;
    }

    private readonly record struct Sample(Vec3 Light, double Value, double Weight, double Grazing);
}
