using Renderer.Core.Geometry;
using Renderer.Core.Imaging;
using Renderer.Core.Materials;

namespace Renderer.Shadows.Reference;

/// <summary>Weighs a ray that could have been drawn from a light or from a lobe (Veach and Guibas 1995).</summary>
internal static class BalanceHeuristic
{
    /// <summary>One ray's estimate, given the density by solid angle with which the light draws it.</summary>
    public static Rgb Reflected(in Lobe lobe, Vec3 direction, double lightDensity) =>
        lobe.ToLocal(direction) is { Z: > 0 } local
            ? lobe.Evaluate(local) * (1 / (lightDensity + Ggx.Density(lobe.Alpha, lobe.View, local)))
            : default;
}
