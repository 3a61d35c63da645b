using Renderer.Core.Execution;
using Renderer.Core.Geometry;
using Renderer.Core.Scenes;

namespace Renderer.Core.Formats.Meshes;

/// <summary>Cuts a mesh into one for each key, such as a name or a material, with only the vertices it uses.</summary>
internal sealed class MeshSplitter<TKey>
    where TKey : notnull
{
    private readonly OrderedDictionary<TKey, List<Range>> _runs = [];
    private int _assigned;

    /// <summary>In the order of their first triangles. A key without triangles is not among them.</summary>
    public IReadOnlyList<TKey> Keys => _runs.Keys;

    /// <summary>Gives a key the triangles from the end of the last run up to <paramref name="end"/>.</summary>
    public void Assign(TKey key, int end)
    {
        if (end == _assigned)
            return;
        if (!_runs.TryGetValue(key, out var runs))
            _runs.Add(key, runs = []);
        if (runs.Count > 0 && runs[^1].End.Value == _assigned)
            runs[^1] = runs[^1].Start..end;
        else
            runs.Add(_assigned..end);
        _assigned = end;
    }

    public bool HasTexCoords(Mesh whole, TKey key) => whole.TexCoords.Length > 0
        && _runs[key].Exists(run => whole.TexCoordTriangles.AsSpan(run).ContainsAnyExcept(Mesh.Flat));

    /// <summary>A mesh for each of the <see cref="Keys"/>. A single key has the mesh itself.</summary>
    public Mesh[] Split(Mesh whole, Workers workers)
    {
        if (_runs.Count == 1)
            return [whole];
        var parts = new Mesh[_runs.Count];
        int most = Math.Max(whole.Positions.Length, Math.Max(whole.Normals.Length, whole.TexCoords.Length));
        workers.For(parts.Length, () => new Renumbering(most), (renumbering, i) =>
        {
            var runs = _runs.GetAt(i).Value;
            var triangles = renumbering.Apply(whole.Triangles, runs);
            parts[i] = new(renumbering.Select(whole.Positions), triangles)
            {
                Colors = renumbering.Select(whole.Colors),
                NormalTriangles = renumbering.Apply(whole.NormalTriangles, runs),
                Normals = renumbering.Select(whole.Normals),
                TexCoordTriangles = renumbering.Apply(whole.TexCoordTriangles, runs),
                TexCoords = renumbering.Select(whole.TexCoords),
            };
        });
        return parts;
    }

    /// <summary>Numbers vertices in the order of their use, in a time that depends on the part alone.</summary>
    private sealed class Renumbering(int vertices)
    {
        /// <summary>Each vertex's new number, from 1; 0 while it has none.</summary>
        private readonly int[] _numbers = new int[vertices];

        private readonly List<int> _used = [];

        /// <summary>The runs' triangles, renumbered; none if they are all <see cref="Mesh.Flat"/>.</summary>
        public Triangle[] Apply(Triangle[] all, List<Range> runs)
        {
            foreach (int vertex in _used)
                _numbers[vertex] = 0;
            _used.Clear();
            if (all.Length == 0)
                return [];

            var part = LargeArray.Uninitialized<Triangle>(runs.Sum(run => run.End.Value - run.Start.Value));
            int next = 0;
            foreach (var run in runs)
            {
                foreach (var (a, b, c) in all.AsSpan(run))
                    part[next++] = a < 0 ? Mesh.Flat : new(Number(a), Number(b), Number(c));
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
}
