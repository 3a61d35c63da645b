using Renderer.Core.Geometry;
using Renderer.Core.Imaging;

namespace Renderer.Core.Scenes;

/// <summary>A source of light. Its <paramref name="Vertices"/> span it; a light at infinity has none.</summary>
internal abstract record Light(string Name, Vec3[] Vertices)
{
    /// <summary>Whether the camera sees its <see cref="Surface"/>. A light never blocks another.</summary>
    public bool Visible { get; init; }

    /// <summary>Whether it stands for the emissive faces of an object, which rays see in its place.</summary>
    public bool IsOfFaces { get; init; }

    /// <summary>Whether another light is in the same place, and so casts the same shadows.</summary>
    public virtual bool HasShapeOf(Light? other) =>
        other?.EqualityContract == EqualityContract && Vertices.AsSpan().SequenceEqual(other.Vertices);

    /// <summary>What a ray sees of the light: black if it misses, or if the light has no size.</summary>
    /// <param name="origin">Where the ray starts.</param>
    /// <param name="direction">Of unit length.</param>
    /// <param name="reach">The ray's length; infinite if it leaves the scene.</param>
    public abstract Rgb RadianceAlong(Vec3 origin, Vec3 direction, double reach);

    /// <summary>Triangles to draw it with, and the radiance of their fronts; null if it has no surface.</summary>
    public virtual (Mesh Mesh, Rgb Radiance)? Surface() => null;
}
