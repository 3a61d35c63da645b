using Renderer.Core.Geometry;

namespace Renderer.Core.Materials;

/// <summary>The laws of Fresnel and Snell, for unpolarised light at a smooth boundary.</summary>
internal static class Dielectric
{
    public static double HeadOn(double ior) => (ior - 1) * (ior - 1) / ((ior + 1) * (ior + 1));

    /// <summary>The share that is reflected, and where the rest goes.</summary>
    /// <param name="toEye">Of unit length.</param>
    /// <param name="normal">Of unit length, on the eye's side.</param>
    /// <param name="ratio">The index beyond the boundary over that before it.</param>
    public static (double Reflectance, Vec3 Refracted) Cross(in Vec3 toEye, in Vec3 normal, double ratio)
    {
        double before = toEye.Dot(normal), squared = 1 - (1 - before * before) / (ratio * ratio);
        if (squared <= 0)
            return (1, default);
        double beyond = Math.Sqrt(squared);
        double s = (before - ratio * beyond) / (before + ratio * beyond);
        double p = (ratio * before - beyond) / (ratio * before + beyond);
        return ((s * s + p * p) / 2, (normal * before - toEye) * (1 / ratio) - normal * beyond);
    }
}
