using System.Numerics;
using Renderer.Core.Geometry;

namespace Renderer.Core.Formats.Gltf;

/// <summary>What an animation can change about a node.</summary>
/// <param name="Translation">Applied last.</param>
/// <param name="Rotation">A quaternion, of any length, with its real part last.</param>
/// <param name="Scale">Applied first.</param>
/// <param name="Weights">Of its mesh's morph targets.</param>
internal readonly record struct NodePose(Vec3 Translation, Vector4 Rotation, Vec3 Scale, double[] Weights)
{
    /// <summary>Stands for the other parts of the transform, where the file gives one.</summary>
    public Transform? Matrix { get; init; }

    public static NodePose Of(GltfValue node, double[] weights)
    {
        double[] q = node["rotation"].Numbers(0, 0, 0, 1);
        var rotation = new Vector4((float)q[0], (float)q[1], (float)q[2], (float)q[3]);
        var pose = new NodePose(node["translation"].Vector(0), rotation, node["scale"].Vector(1), weights);
        double[] m = node["matrix"].Numbers(1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1);
        Transform matrix =
            new(new(m[0], m[1], m[2]), new(m[4], m[5], m[6]), new(m[8], m[9], m[10]), new(m[12], m[13], m[14]));
        return matrix == Transform.Identity ? pose : pose with { Matrix = matrix };
    }

    public Transform ToTransform()
    {
        if (Matrix is { } matrix)
            return matrix;
        // Dividing by the squared length, and taking no root, keeps right angles exact.
        double x = Rotation.X, y = Rotation.Y, z = Rotation.Z, w = Rotation.W;
        double half = (x * x + y * y + z * z + w * w) / 2 is > 0 and var positive ? positive : 1;
        return new(
            new Vec3(1 - (y * y + z * z) / half, (x * y + z * w) / half, (x * z - y * w) / half) * Scale.X,
            new Vec3((x * y - z * w) / half, 1 - (x * x + z * z) / half, (y * z + x * w) / half) * Scale.Y,
            new Vec3((x * z + y * w) / half, (y * z - x * w) / half, 1 - (x * x + y * y) / half) * Scale.Z,
            Translation);
    }
}
