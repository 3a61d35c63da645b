using Renderer.Core.Geometry;
using Renderer.Core.Geometry.Exact;
using Renderer.Core.Scenes;
using Renderer.Shadows.FromPoint;

namespace Renderer.Shadows.Maps;

/// <summary>
/// All directions from a camera's position. A place is a unit vector. The page is an equirectangular panorama, with the
/// camera's up at the top and its heading in the middle.
/// </summary>
internal sealed class SphereChart(Camera camera, int width) : Chart
{
    private readonly Vec3 _up = camera.Up.Normalized();
    private readonly Vec3 _right = (camera.LookAt - camera.Position).Cross(camera.Up).Normalized();

    public override Vec2 Page => new(width, width / 2.0);

    public override double Hairline => HairlineShare;

    public override Viewpoint CreateViewpoint(ExactKernel kernel, Bounds scene)
    {
        var eye = camera.Position;
        return new(kernel, eye, new Bounds(eye, eye).Grown(Math.Max(1, scene.Including(eye).Magnitude)));
    }

    public override Vec3 PlaceOf(Vec3 point) => (point - camera.Position).Normalized();

    public override (Vec3 Origin, Vec3 Direction) RayAt(Vec3 place) => (camera.Position, place);

    public override double HairlineAt(double depth) => HairlineShare * depth;

    public override Vec3 Between(Vec3 from, Vec3 to, double share) => (from * (1 - share) + to * share).Normalized();

    // A chord of length c is c² / 8 from its arc.
    public override List<Vec3> Chords(Vec3 from, Vec3 to) =>
        Halved(from, to, (a, b) => (b - a).Length > Math.Sqrt(HairlineShare));

    // Van Oosterom and Strackee (1983).
    public override double Area(Vec3 a, Vec3 b, Vec3 c) =>
        2 * Math.Atan2(a.Dot((c - a).Cross(b - a)), 1 + a.Dot(b) + b.Dot(c) + c.Dot(a));

    /// <summary>The pen lifts where an edge leaves the page, at the back or at a pole.</summary>
    public override IEnumerable<List<Vec2>> Draw(List<Vec3> places)
    {
        double longest = width / 500.0;
        List<Vec2> line = [OnPage(places[0])];
        for (int i = 1; i < places.Count; i++)
        {
            foreach (var place in Halved(places[i - 1], places[i], IsLong).Skip(1))
            {
                var spot = OnPage(place);
                if (Apart(line[^1], spot))
                {
                    yield return line;
                    line = [];
                }
                line.Add(spot);
            }
        }
        yield return line;

        bool IsLong(Vec3 a, Vec3 b) => (b - a).Length > HairlineShare && Apart(OnPage(a), OnPage(b));

        bool Apart(Vec2 a, Vec2 b) => (b - a).Dot(b - a) > longest * longest;
    }

    private Vec2 OnPage(Vec3 place)
    {
        // An edge along the back of the page stays on one side of it, however it was rounded.
        double right = place.Dot(_right) is var across && Math.Abs(across) > 1e-12 ? across : 0;
        double ahead = place.Dot(_up.Cross(_right));
        double longitude = double.Atan2Pi(right, ahead);
        double colatitude = double.Atan2Pi(Math.Sqrt(right * right + ahead * ahead), place.Dot(_up));
        return new Vec2(1 + longitude, colatitude) * (width / 2.0);
    }

    private List<Vec3> Halved(Vec3 from, Vec3 to, Func<Vec3, Vec3, bool> isLong)
    {
        List<Vec3> ends = [from];
        for (Stack<Vec3> pending = new([to]); pending.TryPeek(out var next);)
        {
            if (isLong(ends[^1], next))
                pending.Push(Between(ends[^1], next, 0.5));
            else
                ends.Add(pending.Pop());
        }
        return ends;
    }
}
