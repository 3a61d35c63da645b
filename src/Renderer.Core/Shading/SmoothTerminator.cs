using Renderer.Core.Execution;
using Renderer.Core.Geometry;
using Renderer.Core.Scenes;

namespace Renderer.Core.Shading;

/// <summary>
/// Gives a smooth mesh the terminator of the surface that it stands for. A facet hides the wedge of sky between its
/// own plane and the horizon of its shading normal, which is what cuts the terminator into steps. That wedge alone is
/// gathered from a point raised to the curved surface. All other light is gathered where the point really is, so no
/// shadow that falls on the facet moves.
/// </summary>
/// <param name="inner">Gives the light at both points.</param>
/// <param name="soup">The scene's triangles.</param>
/// <param name="isBlocked">Whether anything casts a shadow between two points.</param>
internal sealed class SmoothTerminator(IIlluminator inner, TriangleSoup soup, Func<Vec3, Vec3, bool> isBlocked)
    : IIlluminator
{
    // A thousandth of the scene. Lower points go untested, so that a finely meshed scene needs no tree for rays.
    private readonly double _testedRise = 1e6 * soup.Tolerance.Lift;
    private readonly Highlights _highlights = new();
    private SurfacePoint[] _raised = [];
    private Irradiance[] _wedges = [];
    private int[] _owners = [];

    /// <summary>All the lights count as one, so that points are raised once.</summary>
    public int LightCount => 1;

    /// <summary>Where a point gathers its wedge, if it has one.</summary>
    public static bool TryRaise(TriangleSoup soup, in SurfacePoint point, out SurfacePoint raised)
    {
        raised = default;
        if (!soup.IsSmooth(point.Triangle) || !soup.Finishes[soup.Parts[point.Triangle]].CastsShadow)
            return false;
        var (a, b, c) = soup.CornersOf(point.Triangle);
        var (atA, atB, atC) = soup.NormalsOf(point.Triangle);
        Vec3 face = (b - a).Cross(c - a).Normalized(), position = point.Position;
        // By the point's lift, since a normal map can tilt its normal under the face.
        face *= Math.CopySign(1, face.Dot(position - a));

        // Up to the tangent plane of each corner, by that corner's weight (Hanika 2021).
        var weights = Polygon.Weights(position, a, b, c);
        Vec3 rise = Up(a, atA) * (1 - weights.X - weights.Y) + Up(b, atB) * weights.X + Up(c, atC) * weights.Y;
        raised = new(position + rise, -face, point.Normal, point.Triangle);
        return rise.Dot(face) > soup.Tolerance.Lift && raised.HasTwoHorizons;

        Vec3 Up(Vec3 corner, Vec3 normal)
        {
            normal *= Math.CopySign(1, normal.Dot(face));
            return normal * Math.Max(0, (corner - position).Dot(normal));
        }
    }

    public void AddLight(int light, ReadOnlySpan<SurfacePoint> points, Span<Irradiance> results, Highlights? highlights)
    {
        inner.Illuminate(points, results, highlights);
        Scratch.Reserve(ref _raised, points.Length);
        Scratch.Reserve(ref _wedges, points.Length);
        Scratch.Reserve(ref _owners, points.Length);
        var own = highlights is null ? null : _highlights;
        own?.Reset(points.Length);
        int count = 0;
        for (int i = 0; i < points.Length; i++)
        {
            if (!TryRaise(soup, points[i], out _raised[count]))
                continue;
            own?.Lobes[count] = highlights!.Lobes[i] with { GathersSlivers = true };
            _owners[count++] = i;
        }

        inner.Illuminate(_raised.AsSpan(0, count), _wedges.AsSpan(0, count), own);
        for (int i = 0; i < count; i++)
        {
            if (_wedges[i].Received != default && IsWalledOff(points[_owners[i]].Position, _raised[i].Position))
                continue;
            ref var result = ref results[_owners[i]];
            result.Received += _wedges[i].Received;
            result.Region |= _wedges[i].Region & Region.Lit;
            result.HardShadows += _wedges[i].HardShadows;
            highlights?.Radiance[_owners[i]] += _highlights.Radiance[i];
        }
    }

    public void ReportCounters(RenderStatistics statistics) => inner.ReportCounters(statistics);

    /// <summary>Normals smoothed across a sharp edge can raise a point through a wall, into the light beyond.</summary>
    private bool IsWalledOff(in Vec3 point, in Vec3 raised) =>
        (raised - point).Length > _testedRise && isBlocked(point, raised);
}
