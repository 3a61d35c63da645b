using Renderer.Core.Imaging;
using Renderer.Core.Materials;

namespace Renderer.Core.Optics;

/// <summary>Estimates the light from other surfaces and the sky. Each thread has its own.</summary>
internal interface IIndirectLight
{
    /// <summary>What a point's diffuse layer and lobe pass on of that light, times its beam's weight.</summary>
    /// <param name="hit">The point.</param>
    /// <param name="look">Its material.</param>
    /// <param name="share">The share of a pixel's paths that it deserves.</param>
    Rgb Gather(in Hit hit, in Appearance look, double share);
}
