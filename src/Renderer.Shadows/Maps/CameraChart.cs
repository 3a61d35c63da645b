using Renderer.Core.Geometry;
using Renderer.Core.Geometry.Exact;
using Renderer.Core.Raster;
using Renderer.Shadows.FromPoint;

namespace Renderer.Shadows.Maps;

/// <summary>A camera's image. A place is (x, y, 0), in pixels from the top left corner.</summary>
internal sealed class CameraChart(View view) : Chart
{
    public bool IsPerspective => view.IsPerspective;

    public override Vec2 Page => new(view.Width, view.Height);

    public override double Hairline => HairlineShare * view.Height;

    // In perspective, a distant wall keeps the frame's corners clear of the rounding of the eye.
    public override Viewpoint CreateViewpoint(ExactKernel kernel, Bounds scene) => view.IsPerspective
        ? new(kernel, view, Math.Max(1, scene.Including(view.Eye).Magnitude), clips: false)
        : new(kernel, view, 0, clips: true);

    public override Vec3 PlaceOf(Vec3 point)
    {
        var (x, y) = view.ToPixel(view.FromWorld(point));
        return new(OnFrame(x, view.Width), OnFrame(y, view.Height), 0);

        static double OnFrame(double value, int side) =>
            value < 1e-12 * side ? 0 : value > (1 - 1e-12) * side ? side : value;
    }

    public override (Vec3 Origin, Vec3 Direction) RayAt(Vec3 place)
    {
        view.GetRay(new(place.X, place.Y), out var origin, out var direction);
        return (origin, direction);
    }

    public override double HairlineAt(double depth) => Hairline * view.Footprint(depth);

    public override double Nearness(double depth) => view.IsPerspective ? 1 / depth : -depth;

    public override Vec3 Between(Vec3 from, Vec3 to, double share) => from + (to - from) * share;

    public override List<Vec3> Chords(Vec3 from, Vec3 to) => [from, to];

    public override double Area(Vec3 a, Vec3 b, Vec3 c) => (c - a).Cross(b - a).Z / 2;

    public override IEnumerable<List<Vec2>> Draw(List<Vec3> places) =>
        [places.ConvertAll(place => new Vec2(place.X, place.Y))];
}
