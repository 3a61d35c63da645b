using System.Numerics;
using System.Runtime.CompilerServices;
using Renderer.Core.Execution;
using Renderer.Core.Geometry;

namespace Renderer.Core.Shading;

/// <summary>Lambert's contour formula for the irradiance from a polygon of constant radiance.</summary>
internal static class Lambert
{
    /// <summary>The irradiance per unit radiance from a region of a light, at a point in the light's frame.</summary>
    public static double Integrate(Outline region, Vec2 halfSize, in SurfacePoint point)
    {
        var ((x, y, z), normal) = (point.Position, point.MeanNormal);
        var eye = new PointBatch.Lanes(new(x), new(y), new(z), new(normal.X), new(normal.Y), new(normal.Z));
        double sum = 0;
        for (int i = 0; i < region.Count; i += Vector<double>.Count)
        {
            Vector<double> x0 = Simd.Load(region.X0, i), y0 = Simd.Load(region.Y0, i);
            var term = Term(eye, x0, y0, Simd.Load(region.X1, i), Simd.Load(region.Y1, i), halfSize);
            sum = Simd.AddInOrder(sum, term & Vector.AsVectorDouble(Simd.FirstLongs(region.Count - i)));
        }
        return Math.Max(0, -0.5 * sum);
    }

    /// <summary>The same for many points that see one region, with a point in each lane instead of a segment.</summary>
    public static void Integrate(Outline region, Vec2 halfSize, PointBatch points)
    {
        for (int first = 0; first < points.Count; first += Vector<double>.Count)
        {
            var (eyes, sum) = (points.Load(first), Vector<double>.Zero);
            for (int i = 0; i < region.Count; i++)
                sum += Term(eyes, new(region.X0[i]), new(region.Y0[i]), new(region.X1[i]), new(region.Y1[i]), halfSize);
            Simd.Store(Vector.Max(Vector<double>.Zero, sum * -0.5), points.Values, first);
        }
    }

    /// <summary>atan2 for a sine that is not negative, to a few units in the last place.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Vector<double> Angle(Vector<double> sine, Vector<double> cosine)
    {
        const double TanEighthPi = 0.41421356237309503;
        var run = Vector.Abs(cosine);
        Vector<double> less = Vector.MinNative(sine, run), more = Vector.MaxNative(sine, run);
        var isWide = Vector.GreaterThan(less, more * TanEighthPi);
        var t = Vector.ConditionalSelect(isWide, less - more, less)
            / Vector.ConditionalSelect(isWide, less + more, more);

        // The Chebyshev fit of atan(t) / t in powers of t squared, for |t| up to tan(pi / 8), by Estrin's scheme.
        Vector<double> z = t * t, z2 = z * z, z4 = z2 * z2;
        var low = Pair(1, -0.33333333333328435, z) + z2 * Pair(0.19999999998854168, -0.14285714180900647, z);
        var middle = Pair(0.11111106177375227, -0.09090773003240828, z)
            + z2 * Pair(0.07689952488233016, -0.066402251735395, z);
        var high = Pair(0.0568830340363325, -0.04347919839046537, z) + z2 * 0.021133752033748364;
        var angle = t * (low + z4 * (middle + z4 * high));

        angle = Vector.ConditionalSelect(isWide, angle + new Vector<double>(Math.PI / 4), angle);
        angle = Vector.ConditionalSelect(Vector.GreaterThan(sine, run), new Vector<double>(Math.PI / 2) - angle, angle);
        var isObtuse = Vector.LessThan(cosine, Vector<double>.Zero);
        return Vector.ConditionalSelect(isObtuse, new Vector<double>(Math.PI) - angle, angle);
    }

    /// <summary>The angle that a segment subtends, along the normal of the plane that it spans with the eye.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector<double> Term(
        in PointBatch.Lanes eye, Vector<double> x0, Vector<double> y0, Vector<double> x1, Vector<double> y1, Vec2 half)
    {
        Vector<double> ax = x0 * half.X - eye.X, dx = (x1 - x0) * half.X;
        Vector<double> ay = y0 * half.Y - eye.Y, dy = (y1 - y0) * half.Y;
        Vector<double> nx = eye.Z * dy, ny = -eye.Z * dx, nz = ax * dy - ay * dx;
        var sine = Vector.SquareRoot(nx * nx + ny * ny + nz * nz);
        var cosine = ax * (ax + dx) + ay * (ay + dy) + eye.Z * eye.Z;
        var term = Angle(sine, cosine) * ((nx * eye.NormalX + ny * eye.NormalY + nz * eye.NormalZ) / sine);
        return Vector.ConditionalSelect(Vector.GreaterThan(sine, Vector<double>.Zero), term, Vector<double>.Zero);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector<double> Pair(double constant, double slope, Vector<double> z) =>
        new Vector<double>(constant) + z * slope;
}
