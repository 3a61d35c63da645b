using Renderer.Core.Geometry;
using Renderer.Core.Imaging;

namespace Renderer.Core.Scenes.CutOuts;

/// <summary>How a mesh is cut, as blends of its corners, so that every pose of it is cut alike.</summary>
internal sealed class CutPlan
{
    /// <summary>The points that are added, each within a triangle of the uncut mesh.</summary>
    private readonly List<(int Triangle, Weights Weights)> _added = [];
    private readonly Mesh _rest, _cut;

    public CutPlan(Mesh rest, Pattern[] patterns)
    {
        _rest = rest;
        // Each piece's source, and its corners: 0 to 2 for the source's own, and from 3 for the added points.
        List<(int Source, Triangle Corners)> pieces = new(patterns.Sum(pattern => pattern.Pieces.Length));
        for (int source = 0; source < patterns.Length; source++)
        {
            int shift = _added.Count;
            foreach (var point in patterns[source].Points.AsSpan(3))
                _added.Add((source, point));
            foreach (var (a, b, c) in patterns[source].Pieces)
                pieces.Add((source, new(a < 3 ? a : a + shift, b < 3 ? b : b + shift, c < 3 ? c : c + shift)));
        }

        var triangles = Indices(rest.Triangles, rest.Positions.Length);
        _cut = rest with
        {
            Triangles = triangles,
            NormalTriangles = Shared(rest.NormalTriangles, rest.Normals.Length),
            TexCoordTriangles = Shared(rest.TexCoordTriangles, rest.TexCoords.Length),
            TexCoords = Extended(rest.TexCoords, rest.TexCoordTriangles, (at, a, b, c) => at.Blend(a, b, c)),
            Colors = Extended(rest.Colors, rest.Triangles, (at, a, b, c) =>
                new Rgb(at.Blend(a.R, b.R, c.R), at.Blend(a.G, b.G, c.G), at.Blend(a.B, b.B, c.B))),
        };

        Triangle[] Shared(Triangle[] sources, int count) =>
            sources == rest.Triangles && count == rest.Positions.Length ? triangles : Indices(sources, count);

        Triangle[] Indices(Triangle[] sources, int count) => sources.Length == 0 ? [] : [.. pieces.Select(piece =>
        {
            var (source, (a, b, c)) = (sources[piece.Source], piece.Corners);
            return source == Mesh.Flat ? source : new(Index(a), Index(b), Index(c));

            int Index(int corner) =>
                corner switch { 0 => source.A, 1 => source.B, 2 => source.C, _ => count + corner - 3 };
        })];
    }

    /// <summary>Cuts the mesh that the plan was made for, or a pose of it.</summary>
    public Mesh Apply(Mesh pose) => _cut with
    {
        Positions = Extended(pose.Positions, _rest.Triangles, (at, a, b, c) => at.Blend(a, b, c)),
        Normals = Extended(pose.Normals, _rest.NormalTriangles, (at, a, b, c) => at.Blend(Unit(a), Unit(b), Unit(c))),
    };

    private static Vec3 Unit(Vec3 normal) => normal.Normalized() is { IsFinite: true } unit ? unit : default;

    private T[] Extended<T>(T[] values, Triangle[] corners, Func<Weights, T, T, T, T> blend)
        where T : struct
    {
        if (values.Length == 0 || corners.Length == 0)
            return values;
        var all = new T[values.Length + _added.Count];
        values.CopyTo(all, 0);
        for (int i = 0; i < _added.Count; i++)
        {
            if (corners[_added[i].Triangle] is ( >= 0 and int a, int b, int c))
                all[values.Length + i] = blend(_added[i].Weights, values[a], values[b], values[c]);
        }
        return all;
    }
}
