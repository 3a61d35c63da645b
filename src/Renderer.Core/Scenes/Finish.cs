using System.Runtime.CompilerServices;
using Renderer.Core.Imaging;

namespace Renderer.Core.Scenes;

/// <summary>How a triangle of a <see cref="TriangleSoup"/> meets light. Only its front emits.</summary>
internal readonly record struct Finish(Rgb Color, Rgb Emission, bool CastsShadow)
{
    /// <summary>What one side sends towards the camera.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Rgb Radiance(Rgb irradiance, Rgb ambient, bool isFront) =>
        Color * (irradiance * (1 / Math.PI) + ambient) + (isFront ? Emission : default);
}
