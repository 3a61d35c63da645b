using Renderer.Core.Geometry;

namespace Renderer.Shadows.Visibility;

/// <summary>An edge of the scene's polygon number <paramref name="Polygon"/>, with its lesser end first.</summary>
internal readonly record struct OutlineEdge(int Polygon, Vec3 From, Vec3 To) : IComparable<OutlineEdge>
{
    public static OutlineEdge Of(int polygon, Vec3 a, Vec3 b) =>
        Key(a).CompareTo(Key(b)) <= 0 ? new(polygon, a, b) : new(polygon, b, a);

    public int CompareTo(OutlineEdge other) =>
        (Polygon, Key(From), Key(To)).CompareTo((other.Polygon, Key(other.From), Key(other.To)));

    private static (double, double, double) Key(Vec3 point) => (point.X, point.Y, point.Z);
}
