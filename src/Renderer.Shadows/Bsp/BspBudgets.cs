using Renderer.Shadows.Partitioning;

namespace Renderer.Shadows.Bsp;

/// <summary>What <c>--method bsp</c> may spend. docs/bsp.md lists it for users.</summary>
internal sealed record BspBudgets
{
    public Budget Triangles { get; init; } = new("bsp", 1_000_000, "triangles");

    public Budget Polygons { get; init; } = new("bsp", 20_000, "polygons");

    public Budget Pieces { get; init; } = new("bsp", 500_000, "pieces in the scene's tree");

    /// <summary>For all lights together.</summary>
    public Budget Nodes { get; init; } = new("bsp", 12_000_000, "nodes in its shadow trees");

    /// <summary>For all lights together.</summary>
    public Budget Steps { get; init; } = new("bsp", 8_000_000_000, "steps to merge shadow volumes");

    public Budget Fragments { get; init; } = new("bsp", 1_500_000, "fragments");

    public Budget MeshTriangles { get; init; } = new("bsp", 8_000_000, "triangles in its mesh", "raise --tolerance");
}
