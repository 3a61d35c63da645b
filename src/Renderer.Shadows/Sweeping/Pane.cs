using Renderer.Core.Geometry;

namespace Renderer.Shadows.Sweeping;

/// <summary>A rectangle in a square, which can be treated as a square of its own.</summary>
internal readonly record struct Pane(Vec2 Center, Vec2 HalfSize)
{
    public double Left => Center.X - HalfSize.X;

    public double Right => Center.X + HalfSize.X;

    public double Bottom => Center.Y - HalfSize.Y;

    public double Top => Center.Y + HalfSize.Y;

    /// <summary>Its share of the square's area.</summary>
    public double Share => HalfSize.X * HalfSize.Y;

    /// <summary>Where a spot of the pane's own square is in the outer one.</summary>
    public Vec2 ToOuter(Vec2 spot) => new(Center.X + spot.X * HalfSize.X, Center.Y + spot.Y * HalfSize.Y);

    /// <inheritdoc cref="ToOuter(Vec2)"/>
    public Pane ToOuter(in Pane inner) =>
        new(ToOuter(inner.Center), new(HalfSize.X * inner.HalfSize.X, HalfSize.Y * inner.HalfSize.Y));
}
