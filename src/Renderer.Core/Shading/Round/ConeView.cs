using System.Numerics;
using Renderer.Core.Execution;
using Renderer.Core.Geometry;

namespace Renderer.Core.Shading.Round;

/// <summary>
/// A window as a point sees it, in the frame of a cone. A region of the window is clamped to the cone one segment at a
/// time, by moving what is outside towards the axis until it is on the rim. Stray arcs then cancel, so the segments may
/// come in any order, and a gap between two costs only its own sliver.
/// </summary>
internal readonly struct ConeView
{
    private readonly double _sine, _cosine;
    private readonly Transform _axes;
    private readonly Window _window;

    /// <summary>Takes both in world space.</summary>
    public ConeView(in Cone cone, in Window window)
    {
        (_sine, _cosine, _axes) = (cone.Sine, cone.Cosine, Transform.Facing(cone.Axis, default));
        _window = new(ToLocal(window.Center), ToLocal(window.X), ToLocal(window.Y));
    }

    /// <summary>Cuts a vector's worth of a region's segments.</summary>
    public ConeCut Cut(Outline region, int first)
    {
        Vector<double> x = Simd.Load(region.X0, first), y = Simd.Load(region.Y0, first);
        Vec3Lanes across = Vec3Lanes.Of(_window.X), up = Vec3Lanes.Of(_window.Y);
        var along = across * (Simd.Load(region.X1, first) - x) + up * (Simd.Load(region.Y1, first) - y);
        return new(Vec3Lanes.Of(_window.Center) + across * x + up * y, along, _sine, _cosine);
    }

    /// <summary>The irradiance per unit radiance from what the cone holds of a region, by Lambert's formula.</summary>
    /// <param name="region">In the window's square.</param>
    /// <param name="normal">In world space.</param>
    public double Integrate(Outline region, Vec3 normal)
    {
        normal = ToLocal(normal);
        double sum = 0;
        for (int i = 0; i < region.Count; i += Vector<double>.Count)
        {
            var (cut, isReal) = (Cut(region, i), Simd.FirstLongs(region.Count - i));
            var term = Only(cut.StartsOutside & isReal, Arc(cut.From, cut.Entry, normal));
            if ((cut.Meets & isReal) != Vector<long>.Zero)
                term += Only(cut.Meets & isReal, cut.Chord * cut.Normal.Dot(Vec3Lanes.Of(normal)));
            if ((cut.Leaves & isReal) != Vector<long>.Zero)
                term += Only(cut.Leaves & isReal, Arc(cut.Exit, cut.To, normal));
            sum = Simd.AddInOrder(sum, term);
        }
        return -0.5 * sum;
    }

    // A segment that points at the eye, or is a point on the axis, has no plane and no number.
    private static Vector<double> Only(Vector<long> lanes, Vector<double> term) =>
        term & Vector.AsVectorDouble(lanes & Vector.Equals(term, term));

    private Vec3 ToLocal(Vec3 d) => new(d.Dot(_axes.X), d.Dot(_axes.Y), d.Dot(_axes.Z));

    /// <summary>The term for the arc of the rim between the bearings of two directions.</summary>
    private Vector<double> Arc(in Vec3Lanes from, in Vec3Lanes to, Vec3 normal)
    {
        var turn = from.X * to.Y - from.Y * to.X;
        var angle = Vector.CopySign(Lambert.Angle(Vector.Abs(turn), from.X * to.X + from.Y * to.Y), turn);
        var start = (from.X * normal.Y - from.Y * normal.X) / Vector.SquareRoot(from.X * from.X + from.Y * from.Y);
        var end = (to.X * normal.Y - to.Y * normal.X) / Vector.SquareRoot(to.X * to.X + to.Y * to.Y);
        return (end - start) * (_sine * _cosine) + angle * (_sine * _sine * normal.Z);
    }
}
