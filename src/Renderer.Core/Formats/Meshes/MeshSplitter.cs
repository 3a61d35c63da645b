using Renderer.Core.Execution;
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
            var triangles = renumbering.Apply(whole.Triangles, runs, likely: []);
            parts[i] = new(renumbering.Select(whole.Positions), triangles)
            {
                Colors = renumbering.Select(whole.Colors),
                NormalTriangles = renumbering.Apply(whole.NormalTriangles, runs, likely: triangles),
                Normals = renumbering.Select(whole.Normals),
                TexCoordTriangles = renumbering.Apply(whole.TexCoordTriangles, runs, likely: triangles),
                TexCoords = renumbering.Select(whole.TexCoords),
            };
        });
        return parts;
    }
}
