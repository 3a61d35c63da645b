using Renderer.Core.Geometry;
using Renderer.Core.Scenes;

namespace Renderer.Core.Formats.Studios;

/// <summary>Sets up a camera that holds a subject tightly, in an image of any shape.</summary>
internal static class Framing
{
    /// <summary>In radii: far enough for the calm perspective of a long lens.</summary>
    private const double Distance = 4.2;

    private const double Margin = 1.2, RoomMargin = 1.02;

    /// <summary>A level view is one into a room, whose opening then fills the image.</summary>
    /// <param name="subject">What to hold.</param>
    /// <param name="view">From where.</param>
    /// <param name="turns">Whether the camera will go around the subject.</param>
    public static Camera Of(Subject subject, Bearing view, bool turns)
    {
        var (ruler, center, up) = (new Ruler(subject.Radius), subject.Bounds.Center, new Vec3(0, 1, 0));
        var points = turns ? Lathe(subject) : subject.Points();
        var position = ruler.Round(center + view.Direction * (Distance * subject.Radius));

        // The target stays abreast of the centre, as a turntable goes around it.
        var (spread, axes) = Spread(points, position, center);
        var sight = axes.Direction(spread.Center with { Z = 1 });
        var level = view.Direction with { Y = 0 };
        var target = ruler.Round(position + sight * ((center - position).Dot(level) / sight.Dot(level)));

        (spread, _) = Spread(points, position, target);
        var reach = Vec3.Max(spread.Max, -spread.Min) * (view.Elevation == 0 ? RoomMargin : Margin);
        return new(position, target, up) { FieldOfView = Angle(reach.Y), HorizontalFieldOfView = Angle(reach.X) };

        static double Angle(double slope) => Math.Max(1, Math.Ceiling(3600 * double.AtanPi(slope)) / 10);
    }

    /// <summary>The slopes at which a camera sees the points, to its right and up.</summary>
    private static (Bounds Slopes, Transform Axes) Spread(IEnumerable<Vec3> points, Vec3 position, Vec3 target)
    {
        Vec3 ahead = (target - position).Normalized(), right = ahead.Cross(new(0, 1, 0)).Normalized();
        Vec3 up = right.Cross(ahead);
        var slopes = Bounds.Empty;
        foreach (var point in points)
        {
            var offset = point - position;
            slopes = slopes.Including(new Vec3(offset.Dot(right), offset.Dot(up), 0) * (1 / offset.Dot(ahead)));
        }
        return (slopes.IsEmpty ? new(new(-0.3, -0.3, 0), new(0.3, 0.3, 0)) : slopes, new(right, up, ahead, position));
    }

    /// <summary>Rings that hold the subject however it is turned about its upright axis.</summary>
    private static List<Vec3> Lathe(Subject subject)
    {
        const int Bands = 16, Steps = 48;
        var (box, radii) = (subject.Bounds, new double[Bands + 1]);
        double band = (box.Max.Y - box.Min.Y) / Bands;
        foreach (var point in subject.Points())
        {
            int below = band > 0 ? Math.Min(Bands - 1, (int)((point.Y - box.Min.Y) / band)) : 0;
            double radius = ((point - box.Center) with { Y = 0 }).Length;
            (radii[below], radii[below + 1]) = (Math.Max(radii[below], radius), Math.Max(radii[below + 1], radius));
        }
        return box.IsEmpty ? [] :
        [
            .. from ring in radii.Index()
               from step in Enumerable.Range(0, Steps)
               let rim = Shapes.OnCircle(step, Steps) * ring.Item
               select new Vec3(box.Center.X + rim.X, box.Min.Y + ring.Index * band, box.Center.Z + rim.Y),
        ];
    }
}
