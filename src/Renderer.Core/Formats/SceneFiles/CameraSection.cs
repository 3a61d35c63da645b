using Renderer.Core.Formats.Yaml;
using Renderer.Core.Scenes;

namespace Renderer.Core.Formats.SceneFiles;

/// <summary>Reads <c>camera</c>.</summary>
internal static class CameraSection
{
    private static readonly string[] Properties =
        ["position", "look_at", "up", "fov", "horizontal_fov", "orthographic"];

    public static Camera Read(YamlValue value, Timeline timeline)
    {
        var keys = timeline.Read(value.Mapping().Allow([.. Properties, .. Keyframes.ItemKeys]), Properties);
        var aims = Aim.Read(keys, "position");
        var heights = keys.Number("orthographic", SceneValues.Length);
        if (heights is not null && (keys.Find("fov") ?? keys.Find("horizontal_fov")) is { } fov)
            throw fov.Error("and 'orthographic' exclude each other; remove one");
        var angles = keys.Number("fov", Angle);
        var widths = keys.Number("horizontal_fov", Angle);
        timeline.Camera = keys.IsAnimated ? At : null;
        return At(1);

        Camera At(int frame)
        {
            var (position, target, up) = aims(frame);
            var camera = new Camera(position, target, up) { OrthographicHeight = heights?.Invoke(frame) };
            return camera with
            {
                FieldOfView = angles?.Invoke(frame) ?? (widths is null ? camera.FieldOfView : 0),
                HorizontalFieldOfView = widths?.Invoke(frame),
            };
        }

        static double Angle(YamlValue angle) => angle.Number(0.001, 179);
    }
}
