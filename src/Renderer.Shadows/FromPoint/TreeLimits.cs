namespace Renderer.Shadows.FromPoint;

/// <summary>How far a tree may grow. They are counts, so a scene passes or fails alike on every machine.</summary>
/// <remarks>docs/shadow-volumes.md and docs/visibility-maps.md list them for users.</remarks>
internal record TreeLimits
{
    public int Splits { get; init; } = 500_000;

    public long Steps { get; init; } = 10_000_000_000;

    public long IntegerBytes { get; init; } = 1L << 30;
}
