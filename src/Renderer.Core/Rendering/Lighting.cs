using Renderer.Core.Optics;
using Renderer.Core.Shading;

namespace Renderer.Core.Rendering;

/// <summary>What a frame is lit with. Each thread calls the makers once.</summary>
/// <param name="Direct">Makes the shadow method's illuminator.</param>
internal sealed record Lighting(Func<IIlluminator> Direct)
{
    /// <summary>Needed for the picture of a scene with mirrors or glass.</summary>
    public BeamTracer? Tracer { get; init; }

    public Func<IIndirectLight>? Indirect { get; init; }
}
