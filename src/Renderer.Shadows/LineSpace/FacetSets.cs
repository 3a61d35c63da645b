using System.Numerics;
using System.Runtime.CompilerServices;

namespace Renderer.Shadows.LineSpace;

/// <summary>
/// For each vertex of a polyhedron, the facets that it lies on, as a row of bits. One word is nearly always enough.
/// </summary>
internal readonly struct FacetSets(int vertices, int words)
{
    private readonly ulong[] _bits = new ulong[vertices * words];

    public int Words => words;

    public Span<ulong> this[int vertex] => _bits.AsSpan(vertex * words, words);

    public void Add(int vertex, int facet) => _bits[vertex * words + facet / 64] |= 1ul << facet;

    public bool Has(int vertex, int facet) => (_bits[vertex * words + facet / 64] >> facet & 1) != 0;

    /// <summary>Gives a vertex the facets that two vertices of another polyhedron share.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void SetToShared(int vertex, in FacetSets other, int a, int b)
    {
        for (int word = 0; word < words; word++)
            _bits[vertex * words + word] = other._bits[a * words + word] & other._bits[b * words + word];
    }

    /// <summary>The number of facets that three vertices all lie on.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int CountShared(int a, int b, int c)
    {
        int count = 0;
        for (int word = 0; word < words; word++)
        {
            count += BitOperations.PopCount(
                _bits[a * words + word] & _bits[b * words + word] & _bits[c * words + word]);
        }

        return count;
    }

    /// <summary>The other vertices that share at least some number of facets with one.</summary>
    public Span<int> Sharing(int vertex, int least, Span<int> room)
    {
        var (bits, count) = (_bits, 0);
        if (words == 1)
        {
            ulong own = bits[vertex];
            for (int i = 0; i < bits.Length; i++)
            {
                if (BitOperations.PopCount(own & bits[i]) >= least && i != vertex)
                    room[count++] = i;
            }
            return room[..count];
        }
        for (int i = 0; i < vertices; i++)
        {
            if (CountShared(vertex, i, i) >= least && i != vertex)
                room[count++] = i;
        }
        return room[..count];
    }

    /// <summary>
    /// A vertex's neighbours along edges: those that share with it a set of facets that no other one exceeds. If
    /// rounding has merged vertices, this errs towards more edges, which only add points inside the hull.
    /// </summary>
    public Span<int> Neighbours(int vertex, int dimension, Span<int> room)
    {
        int count = Sharing(vertex, dimension - 1, room).Length;
        // Every vertex has as many edges as there are dimensions, or more.
        for (int i = count - 1; i >= 0 && count > dimension; i--)
        {
            int shared = CountShared(vertex, room[i], room[i]);
            foreach (int rival in room[..count])
            {
                if (CountShared(vertex, room[i], rival) == shared && CountShared(vertex, rival, rival) > shared)
                {
                    room[i] = room[--count];
                    break;
                }
            }
        }
        return room[..count];
    }

    /// <summary>Sets that describe the same polyhedron, and the number of a facet that they do not use.</summary>
    public (FacetSets Sets, int Unused) WithRoom()
    {
        if (FirstUnused() is int unused)
            return (this, unused);
        // Cuts leave behind the bits of hyperplanes that only touch the polyhedron: their vertices are all on another.
        var tidy = Resized(words);
        for (int facet = 0; facet < 64 * words; facet++)
        {
            if (tidy.IsWithinAnother(facet))
            {
                for (int vertex = 0; vertex < vertices; vertex++)
                    tidy[vertex][facet / 64] &= ~(1ul << facet);
            }
        }
        return tidy.FirstUnused() is int freed ? (tidy, freed) : (Resized(words + 1), 64 * words);
    }

    private int? FirstUnused()
    {
        for (int word = 0; word < words; word++)
        {
            ulong used = 0;
            for (int i = word; i < _bits.Length; i += words)
                used |= _bits[i];
            if (used != ulong.MaxValue)
                return 64 * word + BitOperations.TrailingZeroCount(~used);
        }
        return null;
    }

    private bool IsWithinAnother(int facet)
    {
        for (int word = 0; word < words; word++)
        {
            ulong others = word == facet / 64 ? ~(1ul << facet) : ulong.MaxValue;
            for (int vertex = 0; vertex < vertices && others != 0; vertex++)
                others &= Has(vertex, facet) ? this[vertex][word] : ulong.MaxValue;
            if (others != 0)
                return true;
        }
        return false;
    }

    private FacetSets Resized(int newWords)
    {
        var copy = new FacetSets(vertices, newWords);
        for (int vertex = 0; vertex < vertices; vertex++)
            this[vertex].CopyTo(copy[vertex]);
        return copy;
    }
}
