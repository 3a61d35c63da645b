using Renderer.Core.Geometry;
using SharpGLTF.Schema2;

namespace Renderer.Core.Formats.Gltf;

/// <summary>The joints of a skin, each with the transform that takes the mesh into its space.</summary>
internal sealed class Skeleton
{
    private readonly Transform[] _inverseBinds;

    public Skeleton(GltfAsset asset, Skin skin)
    {
        var place = asset.List("skins")[skin.LogicalIndex];
        Joints = GltfSchema.Guard(place, () => skin.Joints.Select(joint => joint.LogicalIndex).ToArray());
        _inverseBinds = [.. Enumerable.Repeat(Transform.Identity, Joints.Length)];
        if (skin.GetInverseBindMatricesAccessor() is not { } accessor)
            return;
        if (accessor.Dimensions != DimensionType.MAT4 || accessor.Count < Joints.Length)
            throw place.Error($"there is not a matrix for each of its {Joints.Length} joints; {Remedy.Export}");
        _inverseBinds = GltfSchema.Guard(place, () => accessor.AsMatrix4x4Array().Take(Joints.Length).Select(m =>
            new Transform(
                Accessors.ToVec3(m.X), Accessors.ToVec3(m.Y), Accessors.ToVec3(m.Z), Accessors.ToVec3(m.W))).ToArray());
    }

    /// <summary>Their nodes.</summary>
    public int[] Joints { get; }

    /// <summary>Where each joint takes the mesh, when the nodes stand at <paramref name="world"/>.</summary>
    public Transform[] Pose(Transform[] world) =>
        [.. Joints.Zip(_inverseBinds, (node, bind) => bind.Then(world[node]))];
}
