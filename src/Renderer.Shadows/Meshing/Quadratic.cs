namespace Renderer.Shadows.Meshing;

/// <summary>The polynomial C0 + C1 t + C2 t².</summary>
internal readonly record struct Quadratic(double C0, double C1, double C2 = 0)
{
    /// <summary>A bound on its size for t from 0 to 1.</summary>
    public double Norm => Math.Abs(C0) + Math.Abs(C1) + Math.Abs(C2);

    public double At(double t) => C0 + t * (C1 + t * C2);

    /// <summary>Its roots, by the form that does not cancel. One that does not exist is not finite.</summary>
    public (double, double) Roots()
    {
        if (C2 == 0)
            return (-C0 / C1, double.NaN);
        double q = -0.5 * (C1 + Math.CopySign(Math.Sqrt(C1 * C1 - 4 * C0 * C2), C1));
        return (C0 / q, q / C2);
    }

    /// <summary>+1 or -1 if its Bernstein coefficients prove that sign all over an interval, else 0.</summary>
    public int SignOver(double from, double to)
    {
        double first = At(from), last = At(to), middle = C0 + C1 * (from + to) * 0.5 + C2 * from * to;
        return first > 0 & middle > 0 & last > 0 ? 1 : first < 0 & middle < 0 & last < 0 ? -1 : 0;
    }
}
