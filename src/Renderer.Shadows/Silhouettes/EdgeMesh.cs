using Renderer.Core.Execution;
using Renderer.Core.Geometry;

namespace Renderer.Shadows.Silhouettes;

/// <summary>
/// A triangle soup, welded by position, with its edges. An edge of more than two faces is listed once for each pair:
/// only sums over faces matter, so neither winding nor manifoldness does.
/// </summary>
internal sealed class EdgeMesh
{
    /// <summary>
    /// Marks a face that blocks nothing of its own, because it has no area or repeats an earlier one.
    /// </summary>
    public static readonly Triangle Dropped = new(-1, -1, -1);

    private const int VerticesPerJob = 8192;

    public EdgeMesh(Vec3[] positions, Triangle[] triangles, Workers workers)
    {
        Positions = positions;
        Faces = LargeArray.Uninitialized<Triangle>(triangles.Length);
        var welded = Welding.FirstEqual(positions);
        workers.ForRanges(triangles.Length, (start, end) =>
        {
            for (int i = start; i < end; i++)
            {
                var (a, b, c) = triangles[i];
                bool hasPlane = HasPlane(positions[a], positions[b], positions[c]);
                Faces[i] = hasPlane ? new(welded[a], welded[b], welded[c]) : Dropped;
            }
        });

        (PieceOf, PieceCount) = Connectivity.Pieces(welded, triangles);
        var (sides, firsts) = SidesByLowerVertex();
        Edges = new Edge[(positions.Length + VerticesPerJob - 1) / VerticesPerJob][];
        workers.For(Edges.Length, () => new List<Edge>(), (edges, job) =>
        {
            edges.Clear();
            int end = Math.Min(positions.Length, (job + 1) * VerticesPerJob);
            for (int vertex = job * VerticesPerJob; vertex < end; vertex++)
                PairSides(vertex, sides.AsSpan(firsts[vertex]..firsts[vertex + 1]), edges);
            Edges[job] = [.. edges];
        });
    }

    public Vec3[] Positions { get; }

    public Triangle[] Faces { get; }

    /// <summary>For each vertex, the connected piece that it belongs to.</summary>
    public int[] PieceOf { get; }

    public int PieceCount { get; }

    /// <summary>In runs that suit one job each, and in the order of their vertices.</summary>
    public Edge[][] Edges { get; }

    // Below this, rounding decides which way the normal points.
    private static bool HasPlane(Vec3 a, Vec3 b, Vec3 c)
    {
        double size = double.MaxNative((b - a).MaxNorm, (c - a).MaxNorm);
        return (b - a).Cross(c - a).MaxNorm > 1e-10 * size * size;
    }

    private (Side[] Sides, int[] Firsts) SidesByLowerVertex()
    {
        // A counting sort. Shifted by two, the cursors end as the offsets.
        var firsts = new int[Positions.Length + 2];
        foreach (var (a, b, c) in Faces)
        {
            if (a < 0)
                continue;
            firsts[Math.Min(a, b) + 2]++;
            firsts[Math.Min(b, c) + 2]++;
            firsts[Math.Min(c, a) + 2]++;
        }
        for (int i = 2; i < firsts.Length; i++)
            firsts[i] += firsts[i - 1];

        var sides = LargeArray.Uninitialized<Side>(firsts[^1]);
        for (int face = 0; face < Faces.Length; face++)
        {
            var (a, b, c) = Faces[face];
            if (a < 0)
                continue;
            sides[firsts[Math.Min(a, b) + 1]++] = new(Math.Max(a, b), c, new(face, a > b));
            sides[firsts[Math.Min(b, c) + 1]++] = new(Math.Max(b, c), a, new(face, b > c));
            sides[firsts[Math.Min(c, a) + 1]++] = new(Math.Max(c, a), b, new(face, c > a));
        }
        return (sides, firsts);
    }

    private void PairSides(int vertex, Span<Side> sides, List<Edge> edges)
    {
        sides.Sort();
        int count = 0;
        foreach (var side in sides)
        {
            // All three edges of a repeated face see its first copy first, so they agree on which to keep.
            if (count > 0 && side.End == sides[count - 1].End && side.Apex == sides[count - 1].Apex)
                Faces[side.Face.Index] = Dropped;
            else
                sides[count++] = side;
        }
        for (int i = 0; i < count; i++)
        {
            var side = sides[i];
            bool isPaired = i + 1 < count && sides[i + 1].End == side.End;
            edges.Add(new(vertex, side.End, side.Face, isPaired ? sides[++i].Face : EdgeFace.None));
        }
    }

    /// <summary>An edge from vertex <paramref name="A"/> to vertex <paramref name="B"/>.</summary>
    public readonly record struct Edge(int A, int B, EdgeFace First, EdgeFace Second);

    /// <summary>A face, and whether it runs along its edge from B to A.</summary>
    public readonly struct EdgeFace(int index, bool isReversed)
    {
        private readonly int _code = index * 2 + (isReversed ? 1 : 0);

        public static EdgeFace None => new(-1, false);

        public bool Exists => _code >= 0;

        public int Index => _code >> 1;

        public int Sign => 1 - 2 * (_code & 1);
    }

    private readonly record struct Side(int End, int Apex, EdgeFace Face) : IComparable<Side>
    {
        public int CompareTo(Side other) =>
            End != other.End ? End - other.End : Apex != other.Apex ? Apex - other.Apex : Face.Index - other.Face.Index;
    }
}
