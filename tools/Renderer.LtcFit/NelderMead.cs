namespace Renderer.LtcFit;

/// <summary>The downhill simplex method.</summary>
internal static class NelderMead
{
    public static double[] Minimize(Func<double[], double> cost, double[] start, double step, int iterations)
    {
        (double[] Point, double Cost)[] simplex =
            [.. Enumerable.Range(-1, start.Length + 1).Select(i => At(axis => start[axis] + (axis == i ? step : 0)))];
        for (int i = 0; i < iterations; i++)
        {
            simplex = [.. simplex.OrderBy(corner => corner.Cost)];
            var (best, worst, others) = (simplex[0], simplex[^1], simplex[..^1]);
            var reflected = Beyond(1);
            var next = reflected.Cost < best.Cost ? Better(reflected, Beyond(2))
                : reflected.Cost < simplex[^2].Cost ? reflected
                : Better(reflected, Beyond(reflected.Cost < worst.Cost ? 0.5 : -0.5));
            if (next.Cost < worst.Cost)
                simplex[^1] = next;
            else
                simplex = [.. simplex.Select(corner => At(axis => (corner.Point[axis] + best.Point[axis]) / 2))];

            (double[] Point, double Cost) Beyond(double reach) => At(
                axis => others.Average(corner => corner.Point[axis]) * (1 + reach) - worst.Point[axis] * reach);
        }
        return simplex.MinBy(corner => corner.Cost).Point;

        (double[] Point, double Cost) At(Func<int, double> coordinate)
        {
            double[] point = [.. Enumerable.Range(0, start.Length).Select(coordinate)];
            return (point, cost(point));
        }

        static (double[] Point, double Cost) Better((double[], double Cost) a, (double[], double Cost) b) =>
            b.Cost < a.Cost ? b : a;
    }
}
