using Renderer.Shadows.FromPoint;

namespace Renderer.Shadows.Volumes;

/// <summary>How far a shadow volume may go, besides its tree.</summary>
/// <remarks>docs/shadow-volumes.md lists them for users.</remarks>
internal sealed record VolumeLimits : TreeLimits
{
    public int Triangles { get; init; } = 250_000;

    public int Fragments { get; init; } = 2_000_000;

    public int Faces { get; init; } = 8_000_000;
}
