using Renderer.Core.Execution;
using Renderer.Core.Geometry;
using Renderer.Core.Imaging;
using Renderer.Core.Materials;
using Renderer.Core.Scenes;
using Renderer.Core.Tracing;

namespace Renderer.Core.Optics;

/// <summary>Follows beams to surfaces, and on through mirrors and glass. Threads share it.</summary>
internal sealed class BeamTracer(TriangleSoup soup, Workers workers)
{
    private readonly RayCaster _caster = new(soup, workers);
    private readonly Panes _panes = new(soup);

    /// <summary>How far the beam goes: infinitely far, and to no <paramref name="hit"/>, if it leaves.</summary>
    public double Trace(in Beam beam, out Hit hit)
    {
        hit = default;
        var (triangle, distance) = _caster.Cast(beam.Origin, beam.Direction);
        if (triangle < 0)
            return distance;

        var (a, b, c) = soup.CornersOf(triangle);
        Vec3 front = (b - a).Cross(c - a).Normalized(), position = beam.Origin + beam.Direction * distance;
        bool isFront = front.Dot(beam.Direction) < 0;
        Vec3 face = isFront ? front : -front;
        position -= front * front.Dot(position - a);
        Vec3 normal = soup.IsSmooth(triangle)
            ? soup.ShadingNormal(triangle, Polygon.Weights(position, a, b, c), face)
            : face;
        // Lifted mostly along the beam, which is known to be clear even in a corner.
        position += (face * 0.5 - beam.Direction) * soup.Tolerance.Lift;
        hit = new(beam with { Width = beam.Width + beam.Spread * distance }, new(position, normal, triangle), isFront);
        return distance;
    }

    /// <summary>A beam that leaves on the side that was hit, even if a shading normal sends it inwards.</summary>
    public Beam Leave(in Hit hit, Vec3 direction, Rgb share, Sight sight) => hit.Beam with
    {
        Origin = hit.Point.Position,
        Direction = Above(FaceOf(hit), direction),
        Weight = hit.Beam.Weight * share,
        Sight = sight,
    };

    public Beam Reflect(in Hit hit, in Appearance look, Rgb share, Sight sight)
    {
        Vec3 direction = hit.Beam.Direction, normal = look.NormalFacing(-direction);
        return Leave(hit, direction - normal * (2 * normal.Dot(direction)), share, sight);
    }

    /// <summary>A beam that goes on from the far side.</summary>
    public Beam Pass(in Hit hit, Vec3 direction, Rgb share)
    {
        Vec3 face = FaceOf(hit), position = hit.Point.Position;
        double height = face.Dot(position - soup.CornersOf(hit.Point.Triangle).A);
        return hit.Beam with
        {
            Origin = position - face * (height + soup.Tolerance.Lift / 2),
            Direction = Above(-face, direction),
            Weight = hit.Beam.Weight * share,
        };
    }

    /// <summary>The two beams into which glass splits one. The second has no weight in total reflection.</summary>
    public (Beam Reflected, Beam Refracted) Split(in Hit hit, in Appearance look, Sight reflectedSight)
    {
        var (direction, media) = (hit.Beam.Direction, hit.Beam.Media);
        // From outside all glass a beam can only enter, however the faces are wound.
        bool isPane = _panes.Hold(hit.Point.Triangle), enters = isPane || hit.IsFront || media == 0;
        double ratio = enters ? look.Material.Ior : 1 / look.Material.Ior;
        var (reflectance, refracted) = Dielectric.Cross(-direction, look.NormalFacing(-direction), ratio);
        if (isPane)
            (reflectance, refracted) = (2 * reflectance / (1 + reflectance), direction);
        else
            media += enters ? 1 : -1;

        var passed = (enters ? look.Color : Rgb.Grey(1)) * (1 - reflectance);
        return (
            Reflect(hit, look, Rgb.Grey(reflectance), reflectedSight),
            reflectance < 1 ? Pass(hit, refracted, passed) with { Media = media } : default);
    }

    private static Vec3 Above(Vec3 face, Vec3 direction) =>
        face.Dot(direction) is < 0 and var height ? direction - face * (2 * height) : direction;

    private Vec3 FaceOf(in Hit hit) => soup.CrossOf(hit.Point.Triangle).Normalized() * (hit.IsFront ? 1 : -1);
}
