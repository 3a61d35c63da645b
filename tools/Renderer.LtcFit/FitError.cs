using Renderer.Core.Geometry;
using Renderer.Core.Imaging;
using Renderer.Core.Materials;
using Renderer.Core.Shading;

namespace Renderer.LtcFit;

/// <summary>
/// Measures the closed form against sampled GGX, at random points of a white metal ball under a square light in a
/// random direction. Every other light is partly hidden.
/// </summary>
internal static class FitError
{
    private const int Cases = 8000, Rays = 2048;

    public static void Print()
    {
        int[] widths = [2, 10, 30, 60, 90, 140];
        Console.WriteLine("Mean absolute error, as a share of the mean value, by the light's width\n");
        Console.WriteLine($"| Roughness | {string.Join(" | ", widths.Select(width => $"{width}°"))} |");
        Console.WriteLine($"| --- |{string.Concat(widths.Select(_ => " ---: |"))}");
        foreach (double roughness in (double[])[0.1, 0.2, 0.4, 0.6, 0.8, 1])
        {
            var errors = widths.AsParallel().AsOrdered().Select(width => MeanError(roughness, width));
            Console.WriteLine($"| {roughness} | {string.Join(" | ", errors.Select(error => $"{100 * error:F1}%"))} |");
        }
    }

    private static double MeanError(double roughness, double degrees)
    {
        var (random, gloss, half) = (new Random(1), new GlossIntegrator(), double.TanPi(degrees / 360));
        double error = 0, total = 0;
        for (int i = 0; i < Cases; i++)
        {
            double cosine = Math.Max(Lobe.LeastCosine, Math.Sqrt(random.NextDouble()));
            Vec3 up = new(0, 0, 1), view = new(Math.Sqrt(1 - cosine * cosine), 0, cosine);
            var lobe = new Lobe(up, view, roughness, Rgb.Grey(1), 1);
            var (sin, cos) = double.SinCosPi(2 * random.NextDouble());
            double z = random.NextDouble(), radius = Math.Sqrt(1 - z * z);
            Vec3 center = new(radius * cos, radius * sin, z), side = center.Perpendicular();
            var window = new Window(center, side * half, side.Cross(center) * half);
            var blocker = i % 2 == 0 ? new(0, 0, 1) : new Horizon(sin, cos, random.NextDouble() - 0.5);

            var part = blocker.Clip(new Horizon(window.X.Z, window.Y.Z, z).Clip(Square(), new()), new());
            var (irradiance, truth) = Sample(lobe, window, blocker);
            error += Math.Abs(gloss.Integrate(lobe, part, window, irradiance).R - truth);
            total += truth;
        }
        return error / total;
    }

    private static Outline Square()
    {
        var square = new Outline();
        for (var (from, i) = (new Vec2(1, 1), 0); i < 4; from = new(-from.Y, from.X), i++)
            square.Add(from.X, from.Y, -from.Y, from.X);
        return square;
    }

    /// <summary>Rays from both the light and the lobe, under the balance heuristic. The light is a unit away.</summary>
    private static (double Irradiance, double Gloss) Sample(Lobe lobe, Window light, Horizon blocker)
    {
        double area = 4 * light.X.Dot(light.X), irradiance = 0, gloss = 0;
        foreach (var point in Lattice.Points(Rays))
        {
            var spot = point * 2 - new Vec2(1, 1);
            if (IsSeen(spot) && light.Towards(spot) is var ray)
                (irradiance, gloss) = (irradiance + ray.Z * area / Math.Pow(ray.Dot(ray), 2), gloss + Weigh(ray));

            Vec3 drawn = Ggx.Sample(lobe.Alpha, lobe.View, point);
            spot = new Vec2(drawn.Dot(light.X), drawn.Dot(light.Y)) * (4 / area / drawn.Dot(light.Center));
            if (drawn.Dot(light.Center) > 0 && IsSeen(spot))
                gloss += Weigh(light.Towards(spot));
        }
        return (irradiance / Rays, gloss / Rays);

        bool IsSeen(Vec2 spot) =>
            Math.Max(Math.Abs(spot.X), Math.Abs(spot.Y)) < 1 && blocker.Height(spot) > 0 && light.Towards(spot).Z > 0;

        double Weigh(Vec3 ray) => lobe.Evaluate(ray.Normalized()).R
            / (Math.Pow(ray.Length, 3) / area + Ggx.Density(lobe.Alpha, lobe.View, ray.Normalized()));
    }
}
