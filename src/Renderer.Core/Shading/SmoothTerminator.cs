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
internal sealed class SmoothTerminator(IIlluminator inner, TriangleSoup soup) : IIlluminator
{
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
        face *= Math.CopySign(1, face.Dot(point.Normal));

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
            own?.Lobes[count] = highlights!.Lobes[i];
            _owners[count++] = i;
        }

        inner.Illuminate(_raised.AsSpan(0, count), _wedges.AsSpan(0, count), own);
        for (int i = 0; i < count; i++)
        {
            ref var result = ref results[_owners[i]];
            result.Received += _wedges[i].Received;
            result.Region |= _wedges[i].Region & Region.Lit;
            result.HardShadows += _wedges[i].HardShadows;
            highlights?.Radiance[_owners[i]] += _highlights.Radiance[i];
        }
    }

    public void ReportCounters(RenderStatistics statistics) => inner.ReportCounters(statistics);
}
