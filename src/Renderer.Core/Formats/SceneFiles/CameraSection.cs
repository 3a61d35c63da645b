using Renderer.Core.Formats.Yaml;
using Renderer.Core.Scenes;

namespace Renderer.Core.Formats.SceneFiles;

/// <summary>Reads <c>camera</c>.</summary>
internal static class CameraSection
{
    public static Camera Read(YamlValue value)
    {
        var map = value.Mapping().Allow("position", "look_at", "up", "fov", "orthographic");
        var aim = Aim.Read(map, "position");
        var camera = new Camera(aim.Origin, aim.Target, aim.Up)
        {
            OrthographicHeight = map.Optional("orthographic")?.Length(),
        };
        if (map.Optional("fov") is not { } fov)
            return camera;
        return camera.OrthographicHeight is null
            ? camera with { FieldOfView = fov.Number(0.001, 179) }
            : throw fov.Error("and 'orthographic' exclude each other; remove one");
    }
}
