using Renderer.Core.Imaging;

namespace Renderer.Core.Comparison;

/// <summary>How floating-point images are shown: for FLIP and SSIM, and to be held against a PNG or JPEG.</summary>
/// <param name="Exposure">In stops.</param>
/// <param name="ToneMap">
/// Null is filmic between two floating-point images, so that highlights count, and otherwise sRGB, as in a render.
/// </param>
internal readonly record struct Viewing(double Exposure = 0, ToneMap? ToneMap = null);
