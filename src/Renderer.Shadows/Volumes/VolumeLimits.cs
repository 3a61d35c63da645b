namespace Renderer.Shadows.Volumes;

/// <summary>
/// How far a shadow volume may go. They are counts, so a scene passes or fails alike on every machine.
/// </summary>
/// <remarks>docs/shadow-volumes.md lists them for users.</remarks>
internal sealed record VolumeLimits
{
    public int Triangles { get; init; } = 250_000;

    public int Fragments { get; init; } = 2_000_000;

    public int Splits { get; init; } = 500_000;

    public int Faces { get; init; } = 8_000_000;

    public long Steps { get; init; } = 10_000_000_000;

    public long IntegerBytes { get; init; } = 1L << 30;
}
