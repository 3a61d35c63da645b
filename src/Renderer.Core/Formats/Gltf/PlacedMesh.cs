using Renderer.Core.Files;
using Renderer.Core.Geometry;
using Renderer.Core.Scenes;

namespace Renderer.Core.Formats.Gltf;

/// <summary>A primitive on a node, which makes one object for each of its instances.</summary>
internal sealed record PlacedMesh(int Node, GltfValue Place, string Name, Primitive Primitive)
{
    private static readonly Transform Mirror = Transform.Identity with { X = new(-1, 0, 0) };

    /// <summary>Within the node.</summary>
    public required Transform[] Instances { get; init; }

    /// <summary>Places the mesh, where there is one; the node's own transform then counts for nothing.</summary>
    public Skeleton? Skeleton { get; init; }

    public bool Moves { get; init; }

    public bool Deforms { get; init; }

    /// <summary>Its objects in a pose. <paramref name="rest"/>, the first of those at rest, lends its mesh.</summary>
    public IEnumerable<SceneObject> Pose(NodePose[] poses, Transform[] world, SceneObject? rest)
    {
        var joints = Skeleton?.Pose(world);
        var frame = joints is null ? world[Node] : Transform.Identity;
        if (joints is not null && 2 * joints.Count(joint => joint.Determinant < 0) > joints.Length)
        {
            // Only a transform can tell the scene that a mesh is mirrored, and so which side is its front.
            (joints, frame) = (Array.ConvertAll(joints, joint => joint.Then(Mirror)), Mirror);
        }
        var mesh = rest is not null && !Deforms
            ? rest.Mesh
            : Primitive.Deformer.Apply(Primitive.Mesh, poses[Node].Weights, joints);
        double reach = ReferenceEquals(mesh, Primitive.Mesh) ? Primitive.Reach : Primitive.ReachOf(mesh);
        return Instances.Select(instance => new SceneObject(Name, mesh)
        {
            Transform = Checked(instance.Then(frame), reach),
            Material = Primitive.Material,
            IsAnimated = Moves || Deforms,
        });
    }

    private Transform Checked(Transform transform, double reach) =>
        (transform.X.Length + transform.Y.Length + transform.Z.Length) * reach + transform.Origin.Length
        <= Limits.Coordinate
            ? transform
            : throw Place.Error($"this reaches beyond the limit of {Limits.Coordinate:0e0}; scale the model down");
}
