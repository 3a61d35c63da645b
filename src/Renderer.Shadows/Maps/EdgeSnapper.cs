using Renderer.Core.Execution;
using Renderer.Core.Geometry;

namespace Renderer.Shadows.Maps;

/// <summary>
/// Closes a map's hairlines, for drawing. Cracks, T-junctions and faces that are all but edge-on leave edges that run
/// side by side. Snapped to the same vertices they become one edge, between the faces on the outside of the bundle.
/// </summary>
internal static class EdgeSnapper
{
    /// <summary>The edges that a drawing shows, between some of the map's vertices. No two overlap.</summary>
    public static List<MapEdge> Lines(VisibilityMap map, Workers workers)
    {
        var (chart, places) = (map.Chart, map.Vertices);
        var finder = new PlaceFinder(places, chart.Hairline, workers);
        int[] leaders = Leaders(places, finder);

        List<(int Low, int High, int Step)> pieces = [];
        foreach (var (i, edge) in map.Edges.Index())
        {
            workers.Cancellation.ThrowIfCancellationRequested();
            int from = leaders[edge.From], to = leaders[edge.To], last = from;
            if (from == to)
                continue;
            var chords = chart.Chords(places[from], places[to]);
            for (int chord = 1; chord < chords.Count; chord++)
            {
                foreach (var (_, place) in finder.Near(chords[chord - 1], chords[chord]))
                {
                    if (leaders[place] == place && place != from && place != to && place != last)
                        Extend(place);
                }
            }
            Extend(to);

            void Extend(int next)
            {
                pieces.Add(last < next ? (last, next, i) : (next, last, ~i));
                last = next;
            }
        }

        pieces.Sort();
        bool[] isHairline = [.. map.Faces.Select(face => IsHairline(map, face))];
        List<MapEdge> lines = [];
        List<int> bundle = [];
        foreach (var (i, (low, high, step)) in pieces.Index())
        {
            bundle.Add(step);
            if (i + 1 < pieces.Count && (pieces[i + 1].Low, pieces[i + 1].High) == (low, high))
                continue;
            if (Merge(map, isHairline, bundle, low, high) is { Kind: not (EdgeKind.Flat or EdgeKind.Border) } line)
                lines.Add(line);
            bundle.Clear();
        }
        return lines;
    }

    /// <summary>For each place, the one that stands for it. No place moves by more than a hairline.</summary>
    private static int[] Leaders(IReadOnlyList<Vec3> places, PlaceFinder finder)
    {
        var leaders = new int[places.Count];
        Array.Fill(leaders, -1);
        for (int i = 0; i < leaders.Length; i++)
        {
            if (leaders[i] >= 0)
                continue;
            leaders[i] = i;
            foreach (var (_, place) in finder.Near(places[i], places[i]))
            {
                if (leaders[place] < 0)
                    leaders[place] = i;
            }
        }
        return leaders;
    }

    /// <summary>The one edge that stands for steps from one vertex to another, if any must.</summary>
    private static MapEdge? Merge(VisibilityMap map, bool[] isHairline, List<int> bundle, int from, int to)
    {
        if (bundle is [var only])
            return Moved(only);

        // A face within the bundle is on the left of one edge and on the right of another.
        List<Bank> lefts = bundle.ConvertAll(step => map.Along(step).Left), rights = [];
        foreach (var right in bundle.Select(step => map.Along(step).Right))
        {
            if (lefts.FindIndex(left => left.Face == right.Face) is >= 0 and var inner)
                lefts.RemoveAt(inner);
            else
                rights.Add(right);
        }
        foreach (var (left, right) in lefts.Zip(rights))
        {
            if ((left.Facet ?? right.Facet) is not null
                && map.Classifier.Classify(new(from, to, left, right), map.Vertices, isRough: true)
                    is { Kind: not EdgeKind.Flat } merged)
            {
                return merged;
            }
        }

        // A hairline behind a surface is a crack in it, but one in front is a wire, or a sheet seen edge-on.
        return bundle.Select(step => (MapEdge?)Moved(step)).FirstOrDefault(edge =>
            edge is { Kind: EdgeKind.Silhouette or EdgeKind.Contour, Left.Face: var near, Right.Face: var far }
            && isHairline[near] && !isHairline[far]);

        MapEdge Moved(int step) =>
            step < 0 ? map.Edges[~step] with { From = to, To = from } : map.Edges[step] with { From = from, To = to };
    }

    private static bool IsHairline(VisibilityMap map, MapFace face) =>
        face.Area < map.Chart.Hairline * face.Rings.SelectMany(ring => ring).Select(map.Along)
            .Sum(edge => (map.Vertices[edge.To] - map.Vertices[edge.From]).Length);
}
