using Renderer.Core.Geometry;
using Renderer.Shadows.FromPoint;

namespace Renderer.Shadows.Maps;

/// <summary>
/// Makes a map's edges from the intervals between its faces. The tree's own cuts leave no trace: a vertex stays only
/// where edges branch or turn, or where the sides of one pass each other in depth.
/// </summary>
internal static class EdgeJoiner
{
    public static (List<Vec3> Vertices, List<MapEdge> Edges) Join(
        List<Interval> all, CellRegions regions, Chart chart, EdgeClassifier classifier)
    {
        var intervals = all.FindAll(item => regions.BankOf(item.Left).Face != regions.BankOf(item.Right).Face);
        Dictionary<SightRay, Junction> junctions = [];
        for (int i = 0; i < intervals.Count; i++)
        {
            Attach(intervals[i].From, i);
            Attach(intervals[i].To, i);
        }

        List<Vec3> vertices = [];
        List<MapEdge> edges = [];
        var isUsed = new bool[intervals.Count];
        for (int first = 0; first < intervals.Count; first++)
        {
            if (isUsed[first])
                continue;
            var (_, from, to, left, right) = intervals[first];
            var edge = new MapEdge(Follow(first, from), Follow(first, to), regions.BankOf(left), regions.BankOf(right));
            if (classifier.Crossing(edge, vertices) is { } crossing)
            {
                vertices.Add(crossing);
                edges.Add(classifier.Classify(edge with { To = vertices.Count - 1 }, vertices));
                edge = edge with { From = vertices.Count - 1 };
            }
            edges.Add(classifier.Classify(edge, vertices));
        }
        return (vertices, edges);

        void Attach(SightRay ray, int interval)
        {
            if (!junctions.TryGetValue(ray, out var junction))
            {
                junctions.Add(ray, new() { First = interval });
                return;
            }
            junction.IsStraight =
                junction.Last < 0 && intervals[interval].Plane.Coincides(intervals[junction.First].Plane);
            junction.Last = interval;
        }

        // Goes straight on from one end of an interval, as far as the next vertex.
        int Follow(int interval, SightRay end)
        {
            var junction = junctions[end];
            for (; junction.IsStraight; junction = junctions[end])
            {
                interval = junction.First + junction.Last - interval;
                isUsed[interval] = true;
                end = intervals[interval].From == end ? intervals[interval].To : intervals[interval].From;
            }
            if (junction.Vertex < 0)
            {
                junction.Vertex = vertices.Count;
                vertices.Add(chart.PlaceOf(end.End.Position));
            }
            return junction.Vertex;
        }
    }

    /// <summary>The intervals that end on one ray.</summary>
    private sealed class Junction
    {
        public int First { get; init; }

        public int Last { get; set; } = -1;

        /// <summary>Whether there are just two, in one line.</summary>
        public bool IsStraight { get; set; }

        public int Vertex { get; set; } = -1;
    }
}
