using System.Numerics;
using Renderer.Core.Geometry;
using Renderer.Core.Imaging;
using Renderer.Core.Materials;
using Renderer.Core.Scenes;

namespace Renderer.Core.Shading.Round;

/// <summary>
/// Integrates glossy lobes over round lights. A warped lobe has no closed form along an arc, so the rim becomes a
/// polygon of the same area. What a point sees through all the windows is gathered in the cone's own
/// <see cref="Cone.Window"/> and integrated once, so that no seam shows in a highlight.
/// </summary>
internal sealed class ConeGloss
{
    private static readonly Outline CoarseRim = RimOf(16), FineRim = RimOf(32);

    private readonly GlossIntegrator _integrator = new();
    private readonly Outline _segments = new(), _gathered = new();
    private readonly HorizonClipper _clipper = new();

    // Runs of segments. Each point's are a chain, whose links count from 1.
    private readonly List<(int Start, int End, int Previous)> _runs = [];

    public void Clear()
    {
        _segments.Clear();
        _runs.Clear();
    }

    /// <summary>Notes a region of a window for the point whose chain is given, and returns the longer chain.</summary>
    public int Add(int chain, in Lobe lobe, in Cone cone, in ConeView view, Outline region)
    {
        var (rim, start, scale) = (RimFor(lobe, cone), _segments.Count, cone.Cosine / cone.Sine);
        for (int first = 0; first < region.Count; first += Vector<double>.Count)
        {
            var cut = view.Cut(region, first);
            for (int lane = 0; lane < Math.Min(Vector<double>.Count, region.Count - first); lane++)
            {
                Vec3 entry = cut.Entry[lane], exit = cut.Exit[lane];
                if (cut.Meets[lane] == 0)
                {
                    // A segment of no length may be on the axis, where it has no bearing.
                    if (cut.From[lane] != exit)
                        FollowRim(rim, cut.From[lane], exit);
                    continue;
                }
                Vec2 from = Bearing(entry) * (scale / entry.Z), to = Bearing(exit) * (scale / exit.Z);
                if (cut.StartsOutside[lane] != 0)
                    Add(FollowRim(rim, cut.From[lane], entry).End, from);
                Add(from, to);
                if (cut.Leaves[lane] != 0)
                    Add(to, FollowRim(rim, exit, cut.To[lane]).Start);
            }
        }
        _runs.Add((start, _segments.Count, chain));
        return _runs.Count;
    }

    /// <summary>The radiance towards the eye, per unit radiance, from the regions of a chain.</summary>
    public Rgb OfPart(int chain, in Lobe lobe, in Cone cone, double irradiance)
    {
        _gathered.Clear();
        for (; chain > 0; chain = _runs[chain - 1].Previous)
        {
            for (int i = _runs[chain - 1].Start; i < _runs[chain - 1].End; i++)
                _gathered.Add(_segments.X0[i], _segments.Y0[i], _segments.X1[i], _segments.Y1[i]);
        }
        return _integrator.Integrate(lobe, _gathered, cone.Window, irradiance);
    }

    /// <summary>The same from all of a cone that a point faces.</summary>
    public Rgb OfWhole(in SurfacePoint point, in Lobe lobe, in Cone cone, double irradiance)
    {
        // Across so small a light the lobe is linear to a part in a thousand. It narrows as the view grazes.
        if (16 * cone.Sine < lobe.Alpha * lobe.View.Z && !point.HasTwoHorizons
            && Math.Min(cone.Axis.Dot(point.Normal), cone.Axis.Dot(point.MeanNormal)) > 2 * cone.Sine)
        {
            return lobe.Evaluate(lobe.ToLocal(cone.Axis)) * cone.Strength;
        }
        var window = cone.Window;
        return _integrator.Integrate(lobe, _clipper.Faced(RimFor(lobe, cone), window, point), window, irradiance);
    }

    private static Outline RimFor(in Lobe lobe, in Cone cone) => cone.Sine < lobe.Alpha ? CoarseRim : FineRim;

    private static Outline RimOf(int sides)
    {
        double step = Math.Tau / sides, radius = Cone.DiskRadius * Math.Sqrt(step / Math.Sin(step));
        var rim = new Outline();
        for (int i = 0; i < sides; i++)
        {
            Vec2 from = Shapes.OnCircle(i, sides) * radius, to = Shapes.OnCircle((i + 1) % sides, sides) * radius;
            rim.Add(from.X, from.Y, to.X, to.Y);
        }
        return rim;
    }

    private static Vec2 Bearing(in Vec3 direction) => new Vec2(direction.X, -direction.Y) * Cone.DiskRadius;

    private static Vec2 Corner(Outline rim, int index) =>
        new(rim.X0[index & (rim.Count - 1)], rim.Y0[index & (rim.Count - 1)]);

    private static Vec2 OnSide(Outline rim, int side, Vec2 bearing)
    {
        Vec2 from = Corner(rim, side), along = Corner(rim, side + 1) - from;
        return bearing * (from.Cross(along) / bearing.Cross(along));
    }

    private void Add(Vec2 from, Vec2 to) => _segments.Add(from.X, from.Y, to.X, to.Y);

    /// <summary>Adds the short way round the rim between two directions' bearings, and returns its ends.</summary>
    private (Vec2 Start, Vec2 End) FollowRim(Outline rim, in Vec3 from, in Vec3 to)
    {
        Vec2 a = Bearing(from), b = Bearing(to);
        double angle = Math.Atan2(a.Y, a.X), turn = Math.Atan2(a.Cross(b), a.X * b.X + a.Y * b.Y);
        int side = (int)Math.Floor(angle * rim.Count / Math.Tau);
        int last = (int)Math.Floor((angle + turn) * rim.Count / Math.Tau);
        Vec2 start = OnSide(rim, side, a), end = OnSide(rim, last, b), at = start;
        while (side != last)
        {
            var corner = Corner(rim, side < last ? ++side : side--);
            Add(at, corner);
            at = corner;
        }
        Add(at, end);
        return (start, end);
    }
}
