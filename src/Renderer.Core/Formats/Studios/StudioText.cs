using System.Globalization;
using System.Text;
using Renderer.Core.Formats.Models;
using Renderer.Core.Geometry;
using Renderer.Core.Scenes;

namespace Renderer.Core.Formats.Studios;

/// <summary>Writes a bare model's set-up as a scene file that gives the same image.</summary>
internal static class StudioText
{
    /// <param name="scene">The bare model.</param>
    /// <param name="file">Its path from the scene file.</param>
    /// <param name="up">How it was stood up.</param>
    public static string Of(Scene scene, string file, UpAxis up)
    {
        var studio = new Studio(scene);
        string[] sections =
        [
            "version: 1",
            CameraSection(studio.Camera, scene),
            ImageSection(scene.Options, studio.Exposure, inStudio: studio.Lights.Length > 0),
            LightsSection(studio.Lights),
            ObjectsSection(file, up, studio.Floor),
            scene.FrameCount == 1 ? "" : $"""
                # The model's own animation lasts {scene.FrameCount} frames at this speed.
                animation: {"{"}fps: {Number(scene.FramesPerSecond)}{"}"}
                """,
        ];
        return string.Join("\n\n", sections.Where(section => section.Length > 0)).ReplaceLineEndings("\n") + "\n";
    }

    /// <summary>A YAML string that holds any text.</summary>
    public static string Quoted(string text)
    {
        var quoted = new StringBuilder("\"");
        foreach (var rune in text.EnumerateRunes())
        {
            bool isUnseen = Rune.IsControl(rune) || (Rune.IsWhiteSpace(rune) && rune.Value != ' ')
                || Rune.GetUnicodeCategory(rune) is UnicodeCategory.Format or UnicodeCategory.OtherNotAssigned;
            quoted.Append(rune.Value is '"' or '\\' ? $"\\{rune}"
                : !isUnseen ? rune.ToString()
                : rune.IsBmp ? $"\\u{rune.Value:X4}"
                : $"\\U{rune.Value:X8}");
        }
        return quoted.Append('"').ToString();
    }

    private static string Number(double value) => value.ToString(CultureInfo.InvariantCulture);

    private static string CameraSection(Camera? framing, Scene scene)
    {
        string text = framing is null
            ? "# The model's own camera."
            : "# The image takes in at least 'fov' degrees from top to bottom, and 'horizontal_fov' across.";
        var cameras = Enumerable.Range(1, scene.FrameCount)
            .Select(frame => framing ?? scene.Animation.Camera?.Invoke(frame) ?? scene.Camera!).ToList();
        var lines = cameras.TrueForAll(camera => camera == cameras[0])
            ? Properties(cameras[0], withUp: framing is null)
            : cameras.Select((camera, i) => $"  - {{frame: {i + 1}, {string.Join(", ", Properties(camera, true))}}}")
                .Prepend("keyframes:");
        return $"{text}\ncamera:{string.Concat(lines.Select(line => $"\n  {line}"))}";

        static IEnumerable<string> Properties(Camera camera, bool withUp) =>
        [
            $"position: {camera.Position}",
            $"look_at: {camera.LookAt}",
            .. withUp ? [$"up: {camera.Up}"] : Array.Empty<string>(),
            camera.OrthographicHeight is { } tall
                ? $"orthographic: {Number(tall)}"
                : $"fov: {Number(camera.FieldOfView)}",
            .. camera.HorizontalFieldOfView is { } wide ? [$"horizontal_fov: {Number(wide)}"] : Array.Empty<string>(),
        ];
    }

    private static string ImageSection(RenderOptions options, int exposure, bool inStudio) => $"""
        image:
          width: {options.Width}
          height: {options.Height}
          exposure: {Number(exposure)}  # in stops: 1 is twice as bright
          tonemap: {(inStudio ? "filmic" : "srgb")}  # 'filmic' rolls highlights off, and 'srgb' clips them
          background: {Number(inStudio ? Studio.Background : 0)}  # a colour, or 'transparent'

        # Light from all around, which fills the shadows.
        ambient: {Number(inStudio ? Studio.Ambient : 0)}
        """;

    private static string LightsSection(Softbox[] lights) => lights.Length == 0
        ? "# The model brings its own light. Those listed here are added to it.\nlights: []"
        : "# A larger light gives softer shadows, and more light at the same radiance.\nlights:"
            + string.Concat(lights.Select(light => $"""

              - type: rect
                name: {light.Name}
                center: {light.Center}
                look_at: {light.LookAt}
                size: {Number(light.Size)}
                radiance: {Number(light.Radiance)}
            """));

    private static string ObjectsSection(string file, UpAxis up, Vec3[]? floor) => $$"""
        objects:
          - type: mesh
            name: model
            file: {{Quoted(file)}}
            rotate: {{up.Rotation()}}  # about X, then Y, then Z; [-90, 0, 0] stands up a Z-up model
            # material: {color: "#b38066", roughness: 0.4}  # replaces the file's materials
        """ + (floor is null ? "" : $$"""

          - type: polygon
            name: floor
            vertices: [{{string.Join(", ", floor)}}]
            material: {color: {{Number(Studio.FloorColor)}}}
            casts_shadow: false
            # shadow_catcher: true  # shows only the shadows on it, over the background
        """);
}
