using Renderer.Core.Geometry;
using Renderer.Core.Imaging;

namespace Renderer.Core.Scenes.Emitters;

/// <summary>A glowing triangle, with its mean radiance. It runs counter-clockwise on the side that emits.</summary>
internal readonly record struct Facet(Vec3 A, Vec3 B, Vec3 C, Rgb Radiance)
{
    public required Actor Owner { get; init; }

    /// <summary>The triangle of its mesh that it is.</summary>
    public Triangle Source { get; init; }

    public Vec3 VectorArea => (B - A).Cross(C - A) * 0.5;

    public double Area => VectorArea.Length;

    public Vec3 Normal => VectorArea.Normalized();

    public Vec3 Center => A + (B - A + (C - A)) * (1.0 / 3);

    /// <summary>Its power, but for a factor of pi.</summary>
    public Rgb Power => Radiance * Area;

    public Bounds Bounds => Bounds.Of([A, B, C]);

    public bool HasArea => !Polygon.IsCollinear([A, B, C]);

    /// <summary>The same facet of a deformed mesh.</summary>
    public Facet On(Mesh mesh) =>
        this with { A = mesh.Positions[Source.A], B = mesh.Positions[Source.B], C = mesh.Positions[Source.C] };

    /// <summary>How far its highest corner is from a point, along a direction.</summary>
    public double Reach(Vec3 from, Vec3 direction) =>
        Math.Max((A - from).Dot(direction), Math.Max((B - from).Dot(direction), (C - from).Dot(direction)));
}
