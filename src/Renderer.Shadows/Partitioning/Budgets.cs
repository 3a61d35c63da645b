namespace Renderer.Shadows.Partitioning;

/// <summary>
/// What an object-space method may spend, on all lights together. docs/bsp.md and docs/mesh.md list it for users.
/// </summary>
/// <param name="Method">The method's name on the command line.</param>
internal sealed record Budgets(string Method)
{
    public Budget Triangles { get; init; } = new(Method, 1_000_000, "triangles");

    public Budget Polygons { get; init; } = new(Method, 20_000, "polygons");

    public Budget LightVertices { get; init; } = new(Method, 128, "vertices in one light", "give it fewer");

    public Budget Pieces { get; init; } = new(Method, 500_000, "pieces in the scene's tree");

    public Budget Nodes { get; init; } = new(Method, 12_000_000, "nodes in its shadow trees");

    public Budget Steps { get; init; } = new(Method, 8_000_000_000, "steps to merge shadow volumes");

    public Budget Clips { get; init; } =
        new(Method, 1_500_000_000, "tests of a shadow against a fragment of a light", "raise --tolerance");

    public Budget Events { get; init; } = new(Method, 200_000_000, "pairs and triples of edges to test for events");

    public Budget Faces { get; init; } = new(Method, 3_000_000, "faces in its discontinuity mesh");

    public Budget Fragments { get; init; } = new(Method, 1_500_000, "fragments to bake");

    public Budget MeshTriangles { get; init; } =
        new(Method, 8_000_000, "triangles in its lit mesh", "raise --tolerance");
}
