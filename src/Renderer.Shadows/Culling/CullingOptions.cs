namespace Renderer.Shadows.Culling;

/// <summary>
/// The variants of the <see cref="OcclusionCuller"/> that tests and benchmarks set against each other.
/// </summary>
internal sealed record CullingOptions
{
    /// <summary>A number of occluders to use whatever they cost or gain; by default, as many as pay.</summary>
    public int? Occluders { get; init; }

    /// <summary>Whether a box that the conservative test cannot prove hidden gets the exact one.</summary>
    public bool HasExactBoxTest { get; init; } = true;

    /// <summary>Whether a frame starts its tests at the nodes where the last one's ended.</summary>
    public bool UpdatesHierarchy { get; init; } = true;
}
