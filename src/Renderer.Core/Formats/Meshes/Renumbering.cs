using System.Runtime.CompilerServices;
using Renderer.Core.Execution;
using Renderer.Core.Geometry;
using Renderer.Core.Scenes;

namespace Renderer.Core.Formats.Meshes;

/// <summary>Numbers vertices in the order of their use, in a time that depends on the part alone.</summary>
internal sealed class Renumbering(int vertices)
{
    /// <summary>Each vertex's new number, from 1; 0 while it has none.</summary>
    private readonly int[] _numbers = new int[vertices];

    private readonly List<int> _used = [];

    /// <summary>
    /// The runs' triangles, renumbered; none if they are all <see cref="Mesh.Flat"/>. Normals and texture coordinates
    /// often come out numbered as the positions are, and then share the <paramref name="likely"/> array.
    /// </summary>
    public Triangle[] Apply(Triangle[] all, List<Range> runs, Triangle[] likely)
    {
        foreach (int vertex in _used)
            _numbers[vertex] = 0;
        _used.Clear();
        if (all.Length == 0)
            return [];

        int count = runs.Sum(run => run.End.Value - run.Start.Value), next = 0;
        var part = likely.Length == count ? likely : LargeArray.Uninitialized<Triangle>(count);
        foreach (var run in runs)
        {
            foreach (var (a, b, c) in all.AsSpan(run))
            {
                var triangle = a < 0 ? Mesh.Flat : new(Number(a), Number(b), Number(c));
                if (part == likely && part[next] != triangle)
                    part = [.. likely];
                part[next++] = triangle;
            }
        }
        return _used.Count > 0 ? part : [];
    }

    /// <summary>The values of the vertices that the last <see cref="Apply"/> met.</summary>
    public T[] Select<T>(T[] all)
    {
        var part = LargeArray.Uninitialized<T>(all.Length > 0 ? _used.Count : 0);
        for (int i = 0; i < part.Length; i++)
            part[i] = all[_used[i]];
        return part;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private int Number(int vertex)
    {
        ref int number = ref _numbers[vertex];
        if (number == 0)
        {
            _used.Add(vertex);
            number = _used.Count;
        }
        return number - 1;
    }
}
