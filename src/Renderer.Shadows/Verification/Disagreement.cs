using Renderer.Core.Raster;

namespace Renderer.Shadows.Verification;

/// <summary>How far an image is from the reference in one channel of one block.</summary>
/// <param name="Block">The pixels.</param>
/// <param name="Channel">An index into RGB.</param>
/// <param name="Ratio">The difference over the most that noise explains. It is infinite for a NaN.</param>
/// <param name="IsTooBright">Whether the image has more light there than the reference.</param>
internal readonly record struct Disagreement(PixelRect Block, int Channel, double Ratio, bool IsTooBright)
{
    public bool Fails => Ratio > 1;
}
