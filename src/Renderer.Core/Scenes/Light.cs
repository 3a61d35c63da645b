using Renderer.Core.Geometry;

namespace Renderer.Core.Scenes;

/// <summary>A source of light. Its <paramref name="Vertices"/> span it.</summary>
internal abstract record Light(string Name, Vec3[] Vertices)
{
    /// <summary>Whether another light is in the same place, and so casts the same shadows.</summary>
    public bool HasShapeOf(Light? other) => other is not null && Vertices.AsSpan().SequenceEqual(other.Vertices);
}
