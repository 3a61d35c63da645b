using Renderer.Core.Formats.Yaml;
using Renderer.Core.Scenes;

namespace Renderer.Core.Formats.SceneFiles;

/// <summary>Reads <c>camera</c>.</summary>
internal static class CameraSection
{
    private static readonly string[] Properties = ["position", "look_at", "up", "fov", "orthographic"];

    public static Camera Read(YamlValue value, Timeline timeline)
    {
        var keys = timeline.Read(value.Mapping().Allow([.. Properties, .. Keyframes.ItemKeys]), Properties);
        var aims = Aim.Read(keys, "position");
        var heights = keys.Number("orthographic", SceneValues.Length);
        if (heights is not null && keys.Find("fov") is { } fov)
            throw fov.Error("and 'orthographic' exclude each other; remove one");
        var angles = keys.Number("fov", angle => angle.Number(0.001, 179));
        timeline.Camera = keys.IsAnimated ? At : null;
        return At(1);

        Camera At(int frame)
        {
            var (position, target, up) = aims(frame);
            var camera = new Camera(position, target, up) { OrthographicHeight = heights?.Invoke(frame) };
            return angles is null ? camera : camera with { FieldOfView = angles(frame) };
        }
    }
}
