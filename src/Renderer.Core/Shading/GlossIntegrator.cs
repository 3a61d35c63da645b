using System.Numerics;
using System.Runtime.CompilerServices;
using Renderer.Core.Execution;
using Renderer.Core.Geometry;
using Renderer.Core.Imaging;
using Renderer.Core.Materials;

namespace Renderer.Core.Shading;

/// <summary>
/// Integrates a glossy lobe over the visible part of a light. Each of the two cosines in the lobe's fit has a closed
/// form there, which is then corrected by the ratio of GGX to the fit at the part's mean direction. That is exact for
/// a small light; the correction fades for one that takes in most of the lobe, whose integral is known.
/// </summary>
internal sealed class GlossIntegrator
{
    /// <summary>The share of a cosine past which one direction no longer stands for it.</summary>
    private const double WideShare = 0.25;

    private static readonly Vec2[] Square = [new(1, 1), new(-1, 1), new(-1, -1), new(1, -1)];

    private readonly Outline _aboveHorizon = new(), _clipped = new();

    /// <summary>The radiance towards the eye, per unit radiance of the light.</summary>
    /// <param name="lobe">The point's lobe.</param>
    /// <param name="part">What the point sees, above its horizon.</param>
    /// <param name="window">The light's square, in world space.</param>
    /// <param name="irradiance">Lambert's integral over that part.</param>
    public Rgb Integrate(in Lobe lobe, Outline part, in Window window, double irradiance)
    {
        ref readonly var fit = ref lobe.Fit;
        Window seen = new(lobe.ToLocal(window.Center), lobe.ToLocal(window.X), lobe.ToLocal(window.Y));
        if (lobe.IsBent)
        {
            // The fit has weight under the lobe's horizon, which the point's own does not cut off.
            part = new Horizon(seen.X.Z, seen.Y.Z, seen.Center.Z).Clip(part, _aboveHorizon);
            if (part.Count == 0)
                return default;
            irradiance = VectorIrradiance(part, seen).Z;
        }
        Window warped = new(fit.ToCosine(seen.Center), fit.ToCosine(seen.X), fit.ToCosine(seen.Y));
        var support = new Horizon(warped.X.Z, warped.Y.Z, warped.Center.Z);
        Vec3 middle = seen.Towards(part.Centroid()), flux = support.HidesSquare ? default
            : VectorIrradiance(support.ClearsSquare ? part : support.Clip(part, _clipped), warped);

        // Both directions first, so that the processor can overlap the roots and quotients of the two terms.
        Vec3 plain = middle.Normalized(), transformed = fit.FromCosine(flux).Normalized();
        double share = flux.Z * fit.Weight * (1 / Math.PI), plainShare = irradiance * (1 / Math.PI);
        // What the fit lacks in a sliver it has too much of in the rest, so the two must be corrected alike.
        double width = lobe.GathersSlivers && share > 0 ? FluxOfSquare(support, warped) * fit.Weight / Math.PI : share;
        var sum = Corrected(lobe, plain, plainShare, plainShare) * fit.PlainWeight
            + Corrected(lobe, transformed, share, width);
        return lobe.Tint(sum.X, sum.Y);
    }

    /// <summary>A share of one cosine as GGX's integral, plain and under Schlick's weight.</summary>
    /// <param name="lobe">The point's lobe.</param>
    /// <param name="direction">The share's mean direction.</param>
    /// <param name="share">Of the cosine.</param>
    /// <param name="width">The share by which the correction fades.</param>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vec2 Corrected(in Lobe lobe, in Vec3 direction, double share, double width)
    {
        if (!(share > 0 && direction.Z > 0))
            return default;
        var (value, grazing) = Ggx.Evaluate(lobe.Alpha, lobe.View, direction);
        double ratio = value / lobe.Fit.Density(direction), albedo = lobe.Shape.Albedo;
        ratio += (albedo - ratio) * Math.Min(1, width * (1 / WideShare));
        // Fresnel's factor changes slowly across the lobe, so one direction stands for it for longer.
        grazing += (lobe.Shape.Grazing / albedo - grazing) * Math.Min(1, width);
        return new Vec2(1, grazing) * (ratio * share);
    }

    private double FluxOfSquare(in Horizon support, in Window warped)
    {
        _clipped.Clear();
        support.Clip(Square, _clipped);
        return VectorIrradiance(_clipped, warped).Z;
    }

    /// <summary>The integral of the direction over a region: Lambert's formula for all normals at once.</summary>
    private static Vec3 VectorIrradiance(Outline region, in Window window)
    {
        var (o, u, v) = window;
        double x = 0, y = 0, z = 0;
        for (int i = 0; i < region.Count; i += Vector<double>.Count)
        {
            Vector<double> s = Simd.Load(region.X0, i), t = Simd.Load(region.Y0, i);
            Vector<double> ds = Simd.Load(region.X1, i) - s, dt = Simd.Load(region.Y1, i) - t;
            Vector<double> ax = new Vector<double>(o.X) + s * u.X + t * v.X, dx = ds * u.X + dt * v.X;
            Vector<double> ay = new Vector<double>(o.Y) + s * u.Y + t * v.Y, dy = ds * u.Y + dt * v.Y;
            Vector<double> az = new Vector<double>(o.Z) + s * u.Z + t * v.Z, dz = ds * u.Z + dt * v.Z;
            Vector<double> nx = ay * dz - az * dy, ny = az * dx - ax * dz, nz = ax * dy - ay * dx;
            var sine = Vector.SquareRoot(nx * nx + ny * ny + nz * nz);
            var weight = Lambert.Angle(sine, ax * (ax + dx) + ay * (ay + dy) + az * (az + dz)) / sine;
            weight &= Vector.AsVectorDouble(Vector.GreaterThan(sine, Vector<double>.Zero));
            (nx, ny, nz) = (nx * weight, ny * weight, nz * weight);
            // In order, so that every width gives the same bits. Most regions fill only a few lanes.
            for (int lane = 0; lane < Math.Min(Vector<double>.Count, region.Count - i); lane++)
                (x, y, z) = (x + nx[lane], y + ny[lane], z + nz[lane]);
        }
        return new Vec3(x, y, z) * -0.5;
    }
}
