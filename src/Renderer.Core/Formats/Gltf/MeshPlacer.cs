using System.Numerics;
using Renderer.Core.Files;
using Renderer.Core.Geometry;
using SharpGLTF.Schema2;

namespace Renderer.Core.Formats.Gltf;

/// <summary>Finds the meshes of the nodes that are shown, with their instances and skins, within the limits.</summary>
internal sealed class MeshPlacer(GltfAsset asset, PrimitiveReader primitives, GltfAnimation animation, bool[] moves)
{
    private readonly Dictionary<int, Skeleton> _skeletons = [];
    private double _objects, _triangles;

    public List<PlacedMesh> Place(int index)
    {
        var (node, place) = (asset.Model.LogicalNodes[index], asset.List("nodes")[index]);
        if (node.Mesh?.LogicalIndex is not { } mesh || primitives.Read(mesh) is not [_, ..] parts)
            return [];

        var instancing = place.Extension(GltfExtensions.Instancing)["attributes"];
        int count = instancing.Keys.Select(key => asset.Accessor(instancing[key]).Count).DefaultIfEmpty(1).Min();
        Count(ref _objects, parts.Length, Limits.ModelObjects, "objects");
        Count(ref _triangles, parts.Sum(part => (double)part.Mesh.Triangles.Length), Limits.Triangles, "triangles");

        var instances = Instances(instancing, count);
        string name = place.Name ?? asset.List("meshes")[mesh].Name ?? $"node{index}";
        return [.. parts.Select(part =>
        {
            var skeleton = node.Skin is { } skin && part.Deformer.HasJoints ? SkeletonOf(skin, part.Deformer) : null;
            return new PlacedMesh(index, place, name, part)
            {
                Instances = instances,
                Skeleton = skeleton,
                Moves = skeleton is null && moves[index],
                Deforms = (part.Deformer.HasTargets && animation.Morphs(index))
                    || (skeleton is not null && Array.Exists(skeleton.Joints, joint => moves[joint])),
            };
        })];

        void Count(ref double total, double each, int limit, string things)
        {
            if ((total += each * count) > limit)
                throw place.Error($"this takes the model past the limit of {limit:N0} {things}; export a part of it");
        }
    }

    private Skeleton SkeletonOf(Skin skin, Deformer deformer)
    {
        if (!_skeletons.TryGetValue(skin.LogicalIndex, out var skeleton))
            _skeletons[skin.LogicalIndex] = skeleton = new(asset, skin);
        asset.Spend(12L * skeleton.Joints.Length);
        return deformer.HighestJoint < skeleton.Joints.Length
            ? skeleton
            : throw deformer.Place.OutOfRange(deformer.HighestJoint, skeleton.Joints.Length, "joints in its skin");
    }

    private Transform[] Instances(GltfValue attributes, int count)
    {
        if (attributes.Keys.Except(["TRANSLATION", "ROTATION", "SCALE"]).Any())
            asset.Warnings.Add(attributes, "instances take only a translation, a rotation and a scale");
        var translations = Column("TRANSLATION", DimensionType.VEC3, Vector4.Zero);
        var rotations = Column("ROTATION", DimensionType.VEC4, Vector4.UnitW);
        var scales = Column("SCALE", DimensionType.VEC3, Vector4.One);
        return [.. Enumerable.Range(0, count).Select(i => new NodePose(
            Accessors.ToVec3(translations[i]), rotations[i], Accessors.ToVec3(scales[i]), []).ToTransform())];

        Vector4[] Column(string name, DimensionType type, Vector4 fallback) => attributes[name].Exists
            ? asset.Finite(asset.Accessor(attributes[name]), type)
            : [.. Enumerable.Repeat(fallback, count)];
    }
}
