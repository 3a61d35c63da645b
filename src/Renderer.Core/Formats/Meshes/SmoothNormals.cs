using System.Runtime.InteropServices;
using Renderer.Core.Geometry;
using Renderer.Core.Scenes;

namespace Renderer.Core.Formats.Meshes;

/// <summary>
/// Makes a normal for each vertex in each smoothing group: the mean of its faces' normals, weighted by their angles
/// there (Thürmer and Wüthrich 1998), so that it does not depend on how polygons were cut into triangles.
/// </summary>
internal sealed class SmoothNormals(Mesh mesh)
{
    private readonly Triangle[] _corners = mesh.NormalTriangles.Length > 0
        ? [.. mesh.NormalTriangles]
        : [.. Enumerable.Repeat(Mesh.Flat, mesh.Triangles.Length)];

    // Most vertices lie in one group, and need no dictionary.
    private readonly (long Group, int Sum)[] _first = new (long, int)[mesh.Positions.Length];
    private readonly Dictionary<(int Vertex, long Group), int> _others = [];
    private readonly List<(Vec3 Normal, double Angle)> _sums = new(mesh.Positions.Length);

    /// <summary>Puts those of these triangles that have no normals in a group, which is not 0.</summary>
    public void Add(Range triangles, long group)
    {
        for (int i = triangles.Start.Value; i < triangles.End.Value; i++)
        {
            var (a, b, c) = mesh.Triangles[i];
            Vec3 ab = mesh.Positions[b] - mesh.Positions[a], ac = mesh.Positions[c] - mesh.Positions[a];
            var normal = ab.Cross(ac);
            double twiceArea = normal.Length;
            if (_corners[i] != Mesh.Flat || twiceArea == 0)
                continue;
            normal *= 1 / twiceArea;
            double atA = Math.Atan2(twiceArea, ab.Dot(ac)), atB = Math.Atan2(twiceArea, ab.Dot(ab - ac));
            _corners[i] = new(
                Add(a, group, normal, atA), Add(b, group, normal, atB), Add(c, group, normal, Math.PI - atA - atB));
        }
    }

    public Mesh Build()
    {
        var normals = new Vec3[mesh.Normals.Length + _sums.Count];
        mesh.Normals.CopyTo(normals, 0);
        // Faces that lie back to back cancel. What rounding leaves of them is no direction, and zero shades flat.
        for (int i = 0; i < _sums.Count; i++)
        {
            var (sum, angle) = _sums[i];
            normals[mesh.Normals.Length + i] = sum.Length > 1e-3 * angle ? sum : default;
        }
        return mesh with { Normals = normals, NormalTriangles = _corners };
    }

    private int Add(int vertex, long group, Vec3 normal, double angle)
    {
        ref var first = ref _first[vertex];
        if (first.Group == 0)
            first = (group, _sums.Count);
        int index = first.Sum;
        if (first.Group != group && !_others.TryGetValue((vertex, group), out index))
            _others.Add((vertex, group), index = _sums.Count);
        if (index == _sums.Count)
            _sums.Add(default);

        ref var sum = ref CollectionsMarshal.AsSpan(_sums)[index];
        sum = (sum.Normal + normal * angle, sum.Angle + angle);
        return mesh.Normals.Length + index;
    }
}
