using Renderer.Core.Geometry;

namespace Renderer.Core.Scenes.CutOuts;

/// <summary>An axis-aligned rectangle of a mask, in texels, with its border.</summary>
internal readonly record struct TexelBox(Vec2 Min, Vec2 Max)
{
    public static TexelBox Empty => new(new(double.MaxValue, double.MaxValue), new(double.MinValue, double.MinValue));

    public static TexelBox Of(params ReadOnlySpan<Vec2> points)
    {
        var box = Empty;
        foreach (var point in points)
            box = box.Including(new(point, point));
        return box;
    }

    public TexelBox Including(TexelBox other) => new(
        new(Math.Min(Min.X, other.Min.X), Math.Min(Min.Y, other.Min.Y)),
        new(Math.Max(Max.X, other.Max.X), Math.Max(Max.Y, other.Max.Y)));

    public bool Overlaps(in TexelBox other) =>
        Min.X <= other.Max.X && Min.Y <= other.Max.Y && other.Min.X <= Max.X && other.Min.Y <= Max.Y;
}
