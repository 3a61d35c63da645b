using System.Numerics;

namespace Renderer.Shadows.Export;

/// <summary>Coloured triangles that share a material.</summary>
internal sealed record Primitive(bool IsDoubleSided)
{
    public List<Vector3> Positions { get; } = [];

    public List<VertexColor> Colors { get; } = [];

    public List<int> Indices { get; } = [];
}
