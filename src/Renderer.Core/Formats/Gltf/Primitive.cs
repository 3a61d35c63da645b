using Renderer.Core.Scenes;

namespace Renderer.Core.Formats.Gltf;

/// <summary>The part of a glTF mesh that has one material.</summary>
internal sealed record Primitive(Mesh Mesh, Material Material, Deformer Deformer)
{
    public double Reach { get; } = ReachOf(Mesh);

    /// <summary>How far a mesh extends from its origin; not a number if any coordinate is not.</summary>
    public static double ReachOf(Mesh mesh) => mesh.Positions.Aggregate(0.0, (most, p) => Math.Max(most, p.Length));
}
