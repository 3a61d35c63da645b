using Renderer.Core.Geometry;

namespace Renderer.Shadows.Meshing;

/// <summary>A corner of a <see cref="Backprojection"/>.</summary>
internal abstract class BackprojectedVertex
{
    /// <summary>Where an eye sees it in the light's square.</summary>
    public abstract Vec2 Project(Vec3 eye, Vec2 halfSize);

    private static Vec2 Project(Vec3 point, Vec3 eye, Vec2 halfSize)
    {
        double reach = eye.Z / (eye.Z - point.Z);
        return new((eye.X + (point.X - eye.X) * reach) / halfSize.X, (eye.Y + (point.Y - eye.Y) * reach) / halfSize.Y);
    }

    /// <summary>A vertex of the light or of a blocker.</summary>
    public sealed class Fixed(Vec3 point) : BackprojectedVertex
    {
        public Vec3 Point => point;

        public override Vec2 Project(Vec3 eye, Vec2 halfSize) => Project(point, eye, halfSize);
    }

    /// <summary>The apparent crossing of two skew edges.</summary>
    public sealed class Crossing(Segment first, Segment second, double epsilon) : BackprojectedVertex
    {
        public override Vec2 Project(Vec3 eye, Vec2 halfSize)
        {
            // An edge that is seen end on is a point, and the crossing is there.
            if (first.IsInLineWith(eye, epsilon) || second.IsInLineWith(eye, epsilon))
                return Project((first.IsInLineWith(eye, epsilon) ? first : second).At(0.5), eye, halfSize);
            Vec3 meet = first.ProjectedLine(eye, halfSize).Cross(second.ProjectedLine(eye, halfSize));
            return new(meet.X / meet.Z, meet.Y / meet.Z);
        }
    }
}
