using System.Runtime.CompilerServices;
using Renderer.Core.Geometry;

namespace Renderer.Core.Materials;

/// <summary>
/// The GGX microfacet lobe with height-correlated Smith masking, as glTF has it. Directions are of unit length, in a
/// frame whose Z is the normal.
/// </summary>
internal static class Ggx
{
    /// <summary>The BRDF times the light's cosine, without Fresnel's factor, and Schlick's weight of that.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static (double Value, double Grazing) Evaluate(double alpha, in Vec3 view, in Vec3 light)
    {
        if (!(light.Z > 0))
            return default;
        Vec3 half = view + light;
        double masking = light.Z * Masking(alpha, view.Z) + view.Z * Masking(alpha, light.Z);
        return (Distribution(alpha, half) * light.Z / (2 * masking), Schlick(0.5 * half.Length));
    }

    /// <summary>The density of microfacet normals at a half vector of any length.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static double Distribution(double alpha, in Vec3 half)
    {
        double across = half.X * half.X + half.Y * half.Y, along = half.Z * half.Z;
        double root = alpha * (across + along) / (across + alpha * alpha * along);
        return root * root * (1 / Math.PI);
    }

    /// <summary>How far reflectance has risen, at a cosine, from its value head on to that at grazing.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static double Schlick(double cosine)
    {
        double x = 1 - cosine, squared = x * x;
        return squared * squared * x;
    }

    /// <summary>
    /// Reflects the view in a visible microfacet, drawn as a point of a spherical cap (Dupuy and Benyoub 2023). The
    /// result may be under the horizon.
    /// </summary>
    public static Vec3 Sample(double alpha, in Vec3 view, Vec2 uniform)
    {
        Vec3 stretched = new Vec3(alpha * view.X, alpha * view.Y, view.Z).Normalized();
        double z = 1 - uniform.Y * (1 + stretched.Z), radius = Math.Sqrt(Math.Max(0, 1 - z * z));
        var (sin, cos) = double.SinCosPi(2 * uniform.X);
        Vec3 sum = stretched + new Vec3(radius * cos, radius * sin, z);
        Vec3 half = new Vec3(alpha * sum.X, alpha * sum.Y, sum.Z).Normalized();
        return half * (2 * half.Dot(view)) - view;
    }

    /// <summary>The density of <see cref="Sample"/>, by solid angle.</summary>
    public static double Density(double alpha, in Vec3 view, in Vec3 light) =>
        Distribution(alpha, view + light) / (2 * (view.Z + Masking(alpha, view.Z)));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static double Masking(double alpha, double cosine) =>
        Math.Sqrt(alpha * alpha + (1 - alpha * alpha) * cosine * cosine);
}
