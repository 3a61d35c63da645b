using Renderer.Core.Execution;
using Renderer.Core.Geometry;

namespace Renderer.Shadows.Maps;

/// <summary>Makes a hidden-line drawing of a map, in few and long strokes.</summary>
internal static class LineDrawing
{
    /// <summary>In pixels: how far a stroke may stray, and the size below which it would be a speck.</summary>
    private const double Deviation = 0.01, Speck = 0.1;

    /// <summary>Keeps the pairing at the hub of a fan from taking quadratic time.</summary>
    private const int MostRivals = 16;

    /// <summary>The strokes, by kind and then by object.</summary>
    public static List<Stroke> Of(VisibilityMap map, Workers workers) =>
    [
        .. from line in EdgeSnapper.Lines(map, workers)
           group line by (line.Kind, Object: OwnerOf(map, line)) into lines
           orderby lines.Key
           from chain in Chains([.. lines], map.Vertices)
           from points in map.Chart.Draw(chain)
           where points.Exists(point => (point - points[0]).Dot(point - points[0]) >= Speck * Speck)
           select new Stroke(lines.Key.Kind, lines.Key.Object, Simplified(points)),
    ];

    // Where two objects meet, the later one is usually the one that stands on the other.
    private static int OwnerOf(VisibilityMap map, MapEdge line) => line.Kind == EdgeKind.Intersection
        ? Math.Max(map.ObjectOf(line.Left.Facet!), map.ObjectOf(line.Right.Facet!))
        : map.ObjectOf(line.Left.Facet!);

    /// <summary>Joins lines end to end, the straightest pairs first. Line i has the ends 2i and 2i + 1.</summary>
    private static IEnumerable<List<Vec3>> Chains(MapEdge[] lines, IReadOnlyList<Vec3> places)
    {
        var partners = new int[2 * lines.Length];
        Array.Fill(partners, -1);
        var ends = Enumerable.Range(0, partners.Length);
        foreach (var meeting in ends.GroupBy(VertexAt).SelectMany(meeting => meeting.Chunk(MostRivals)))
        {
            var pairs = meeting.SelectMany(one => meeting.Where(other => one < other), (one, other) => (one, other));
            foreach (var (one, other) in pairs.OrderBy(pair => Heading(pair.one).Dot(Heading(pair.other))))
            {
                if (partners[one] < 0 && partners[other] < 0)
                    (partners[one], partners[other]) = (other, one);
            }
        }

        // What is left after the chains with loose ends is loops.
        var isDrawn = new bool[lines.Length];
        foreach (int start in ends.Where(end => partners[end] < 0).Concat(ends).Where(end => !isDrawn[end / 2]))
        {
            List<Vec3> chain = [places[VertexAt(start)]];
            for (int end = start; end >= 0 && !isDrawn[end / 2]; end = partners[end ^ 1])
            {
                isDrawn[end / 2] = true;
                chain.Add(places[VertexAt(end ^ 1)]);
            }
            yield return chain;
        }

        int VertexAt(int end) => end % 2 == 0 ? lines[end / 2].From : lines[end / 2].To;

        Vec3 Heading(int end) => (places[VertexAt(end ^ 1)] - places[VertexAt(end)]).Normalized();
    }

    /// <summary>Douglas and Peucker (1973).</summary>
    private static List<Vec2> Simplified(List<Vec2> points)
    {
        List<Vec2> kept = [points[0]];
        int first = 0;
        for (Stack<int> pending = new([points.Count - 1]); pending.TryPeek(out int last);)
        {
            var (run, worst, worstSquare) = (points[last] - points[first], -1, Deviation * Deviation);
            for (int i = first + 1; i < last; i++)
            {
                var offset = points[i] - points[first];
                offset -= run * (run == default ? 0 : Math.Clamp(offset.Dot(run) / run.Dot(run), 0, 1));
                if (offset.Dot(offset) > worstSquare)
                    (worst, worstSquare) = (i, offset.Dot(offset));
            }
            if (worst >= 0)
                pending.Push(worst);
            else
                kept.Add(points[first = pending.Pop()]);
        }
        return kept;
    }
}
