using System.Numerics;
using Renderer.Core.Geometry;
using SharpGLTF.Schema2;
using Mesh = Renderer.Core.Scenes.Mesh;

namespace Renderer.Core.Formats.Gltf;

/// <summary>The morph targets and joint weights of a primitive's vertices.</summary>
internal sealed class Deformer
{
    private readonly (Vec3[] Positions, Vec3[] Normals)[] _targets;
    private readonly List<(Vector4[] Joints, Vector4[] Weights)> _influences = [];

    public Deformer(GltfAsset asset, MeshPrimitive source, GltfValue place, int[] rows)
    {
        Place = place;
        _targets = [.. Enumerable.Range(0, source.MorphTargetsCount).Select(source.GetMorphTargetAccessors).Select(
            target => (
                target.TryGetValue("POSITION", out var positions) ? asset.Points(positions, rows) : [],
                target.TryGetValue("NORMAL", out var normals) ? asset.Normals(normals, rows) : []))];
        while (source.GetVertexAccessor($"JOINTS_{_influences.Count}") is { } jointSet
            && source.GetVertexAccessor($"WEIGHTS_{_influences.Count}") is { } weightSet)
        {
            var joints = asset.Finite(jointSet, DimensionType.VEC4, rows);
            var weights = asset.Finite(weightSet, DimensionType.VEC4, rows);
            for (int i = 0; i < joints.Length; i++)
            {
                // A slot with no weight may hold any joint.
                for (int slot = 0; slot < 4; slot++)
                    HighestJoint = Math.Max(HighestJoint, weights[i][slot] > 0 ? (uint)Math.Abs(joints[i][slot]) : 0);
            }
            _influences.Add((joints, weights));
        }
    }

    public GltfValue Place { get; }

    public bool HasTargets => _targets.Length > 0;

    public bool HasJoints => _influences.Count > 0;

    public uint HighestJoint { get; }

    /// <summary>Morphs a mesh, and then skins it if there are <paramref name="joints"/>.</summary>
    public Mesh Apply(Mesh rest, double[] weights, Transform[]? joints)
    {
        if (joints is null && weights.Take(_targets.Length).All(weight => weight == 0))
            return rest;
        Vec3[] positions = [.. rest.Positions], normals = [.. rest.Normals];
        foreach (var (target, weight) in _targets.Zip(weights).Where(pair => pair.Second != 0))
        {
            Displace(positions, target.Positions, weight);
            Displace(normals, target.Normals, weight);
        }
        for (int i = 0; joints is not null && i < positions.Length; i++)
        {
            var blend = Blend(i, joints);
            positions[i] = blend.Point(positions[i]);
            if (normals.Length > 0)
                normals[i] = blend.Normal(normals[i]);
        }
        return rest with { Positions = positions, Normals = normals, Rest = rest };
    }

    private static void Displace(Vec3[] values, Vec3[] offsets, double weight)
    {
        for (int i = 0; i < Math.Min(values.Length, offsets.Length); i++)
            values[i] += offsets[i] * weight;
    }

    /// <summary>Weights seldom add up to exactly 1. A vertex with none follows the first joint.</summary>
    private Transform Blend(int vertex, Transform[] joints)
    {
        Vec3 x = default, y = default, z = default, origin = default;
        double total = 0;
        foreach (var (indices, weights) in _influences)
        {
            for (int slot = 0; slot < 4; slot++)
            {
                if (weights[vertex][slot] is not (> 0 and var weight))
                    continue;
                var joint = joints[(int)Math.Abs(indices[vertex][slot])];
                (x, y, z) = (x + joint.X * weight, y + joint.Y * weight, z + joint.Z * weight);
                origin += joint.Origin * weight;
                total += weight;
            }
        }
        double scale = 1 / total;
        return total > 0 ? new(x * scale, y * scale, z * scale, origin * scale) : joints[0];
    }
}
