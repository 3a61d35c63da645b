using Renderer.Core.Files;
using Renderer.Core.Geometry;
using SharpGLTF.Schema2;
using Camera = Renderer.Core.Scenes.Camera;

namespace Renderer.Core.Formats.Gltf;

/// <summary>The camera of a scene. glTF names no default among several, and holds no cuts between them.</summary>
internal static class GltfCamera
{
    /// <summary>The camera, given where the nodes stand; null if the scene has none that can be used.</summary>
    public static Func<Transform[], Camera>? Read(GltfAsset asset, int[] shown, bool[] moves)
    {
        int[] holders = Array.FindAll(shown, node => asset.Model.LogicalNodes[node].Camera is not null);
        // Among several, those that move follow some detail, and do not show the model.
        if ((holders.Length > 1 ? Array.FindAll(holders, holder => !moves[holder]) : holders) is not [var node, ..])
        {
            if (holders.Length > 0)
                asset.Warnings.Add(asset.Root, $"the scene's {holders.Length} cameras all move, so none is chosen");
            return null;
        }
        var place = asset.List("nodes")[node];
        if (holders.Length > 1)
            asset.Warnings.Add(place, $"of the scene's {holders.Length} cameras, only this one can be used");

        Camera lens = new(default, default, default);
        switch (asset.Model.LogicalNodes[node].Camera.Settings)
        {
            case CameraPerspective { VerticalFOV: > 1e-6f and < 3.14f } perspective:
                lens = lens with { FieldOfView = double.RadiansToDegrees(perspective.VerticalFOV) };
                break;
            case CameraOrthographic { YMag: var half } when Math.Abs(half) is > 1e-12f and < (float)Limits.Coordinate:
                lens = lens with { OrthographicHeight = 2.0 * Math.Abs(half) };
                break;
            default:
                asset.Warnings.Add(place, "its camera has no usable field of view, and is left out");
                return null;
        }
        return world =>
        {
            var (position, forward, up) = NodeFrame.Of(world[node], place);
            // A target one unit off would be lost in the rounding of a distant camera's position.
            var target = position + forward * Math.Max(1, position.Length);
            return lens with { Position = position, LookAt = target, Up = up };
        };
    }
}
