using Renderer.Core.Geometry;

namespace Renderer.Core.Scenes.Emitters;

/// <summary>Gathers facets that touch and lie in one plane, as nearly as a file's few digits allow.</summary>
internal static class Patches
{
    /// <summary>How far a corner may be off a plane, as a share of its distance along it.</summary>
    private const double Slope = 1e-3;

    /// <summary>The largest patches, which are also joined where they touch without sharing a vertex.</summary>
    private const int MostCompared = 2048;

    public static List<List<Facet>> Of(Facet[] facets, CancellationToken cancellation)
    {
        var patches = Grow(facets, cancellation).OrderByDescending(patch => patch.VectorArea().Length).ToList();
        var boxes = patches.Take(MostCompared).Select(Facets.Bounds).Select(b => b.Grown(Slope * b.Size)).ToArray();
        bool[] isJoined = new bool[patches.Count];
        for (int i = 0; i < boxes.Length; i++)
        {
            cancellation.ThrowIfCancellationRequested();
            var seed = new Seed(patches[i][0], patches[i].VectorArea().Normalized());
            for (Stack<int> open = new(isJoined[i] ? [] : [i]); open.TryPop(out int near);)
            {
                for (int j = i + 1; j < boxes.Length; j++)
                {
                    if (isJoined[j] || !boxes[near].Overlaps(boxes[j]) || !patches[j].TrueForAll(seed.Holds))
                        continue;
                    isJoined[j] = true;
                    patches[i].AddRange(patches[j]);
                    open.Push(j);
                }
            }
        }
        double total = facets.Sum(facet => facet.Area);
        return [.. patches.Where((patch, i) => !isJoined[i] && !IsSliver(patch))];

        // Rounding gives a triangle along a straight edge a trace of area, which faces any way.
        bool IsSliver(List<Facet> patch) =>
            patch.Sum(facet => facet.Area) < Math.Min(1e-5 * total, Slope * Math.Pow(patch.Bounds().Size, 2));
    }

    /// <summary>Grows each patch across shared corners from its largest facet, whose plane is surest.</summary>
    private static IEnumerable<List<Facet>> Grow(Facet[] facets, CancellationToken cancellation)
    {
        // The facets at a welded corner, as a linked list of their corners.
        int[] corners = [.. Facets.Weld(facets).SelectMany(t => (int[])[t.A, t.B, t.C])];
        int[] head = new int[corners.Length], next = new int[corners.Length], visitor = new int[corners.Length];
        Array.Fill(head, -1);
        Array.Fill(visitor, -1);
        for (int corner = 0; corner < corners.Length; corner++)
            (next[corner], head[corners[corner]]) = (head[corners[corner]], corner);

        bool[] isTaken = new bool[facets.Length];
        foreach (int first in Enumerable.Range(0, facets.Length).OrderByDescending(i => facets[i].Area))
        {
            if (isTaken[first])
                continue;
            cancellation.ThrowIfCancellationRequested();
            var seed = new Seed(facets[first], facets[first].Normal);
            List<int> members = [first];
            isTaken[first] = true;
            for (int i = 0; i < 3 * members.Count; i++)
            {
                int vertex = corners[3 * members[i / 3] + i % 3];
                for (int corner = visitor[vertex] == first ? -1 : head[vertex]; corner >= 0; corner = next[corner])
                {
                    if (isTaken[corner / 3] || !seed.Holds(facets[corner / 3]))
                        continue;
                    isTaken[corner / 3] = true;
                    members.Add(corner / 3);
                }
                visitor[vertex] = first;
            }
            yield return members.ConvertAll(member => facets[member]);
        }
    }

    private readonly struct Seed(Facet facet, Vec3 normal)
    {
        private readonly Vec3 _center = facet.Center;

        // Along a thin strip the slope allows much, so the facet's own normal must agree as well.
        public bool Holds(Facet other) =>
            other.Normal.Dot(normal) > 0.999 && Holds(other.A) && Holds(other.B) && Holds(other.C);

        private bool Holds(Vec3 point) =>
            Math.Abs((point - _center).Dot(normal)) <= Slope * ((point - _center).Length + Math.Sqrt(facet.Area));
    }
}
