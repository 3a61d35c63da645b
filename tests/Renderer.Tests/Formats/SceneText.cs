using Renderer.Core.Files;
using Renderer.Core.Formats;
using Renderer.Core.Geometry;
using Renderer.Core.Scenes;

namespace Renderer.Tests.Formats;

/// <summary>Loads scenes from text, beside a model of one triangle.</summary>
internal sealed class SceneText : IDisposable
{
    /// <summary>A scene that uses every key.</summary>
    public const string Everything = """
        version: 1
        camera: {position: [0, 1.5, 4], look_at: [0, 1, 0], up: [0.1, 1, 0], fov: 35.5}
        image:
          width: 640
          height: 480
          exposure: -0.5
          tonemap: filmic
          background: [0.1, 0.2, 0.3]
        render: {method: reference, antialias: 4, samples: 32, seed: 7}
        ambient: 0.25  # café
        materials:
          clay: {color: "#ff8000"}
        lights:
          - {type: rect, name: key, center: [0, 3, 0], size: [2, 1], look_at: [0, 0, 0], radiance: 20, visible: true}
          - {type: polygon, vertices: [[-1, 3, -1], [1, 3, -1], [1, 3, 1], [0, 3, 0]], radiance: [9, 8, 6]}
          - {type: disk, center: [2, 2, 0], radius: 0.3, look_at: [0, 0, 0], segments: 8, radiance: 3e1}
        objects:
          - {type: polygon, name: floor, vertices: [[-4, 0, -4], [-4, 0, 4], [4, 0, 4], [4, 0, -4]], material: clay}
          - &box {type: box, min: [-1, 0, -1], max: [1, 1, 1], rotate: [0, 30, 0], material: {color: 0.75}}
          - {<<: *box, translate: [3, 0, 0], casts_shadow: false}
          - {type: sphere, center: [0, 2, 0], radius: 0.5, segments: 6, smooth: false}
          - {type: cylinder, radius: 0.5, height: 2, segments: 5}
          - {type: torus, major_radius: 2, minor_radius: 0.5, segments: 4}
          - type: mesh
            file: one.obj
            scale: [1, -2, 0.5]
            interpolation: smooth
            keyframes: [{frame: 1, rotate: [0, 0, 0]}, {frame: 9, rotate: [0, 90, 0], interpolation: step}]
        animation: {frames: 8, fps: 30}
        """;

    public SceneText() => Folder.Write("one.obj", "v 0 0 0\nv 1 0 0\nv 0 1 0\nf 1 2 3\n");

    public TemporaryFolder Folder { get; } = new();

    public static Vec3[] WorldPositions(SceneObject item) => [.. item.Mesh.Positions.Select(item.Transform.Point)];

    /// <summary>Everything in a scene that could change an image, in a form that can be compared.</summary>
    public static object[] Contents(Scene scene) =>
    [
        scene.Camera, scene.Options, scene.Ambient, scene.Background,
        .. scene.Lights.Cast<AreaLight>()
            .Select(light => (light.Radiance, light.Visible, string.Concat(light.Vertices))),
        .. scene.Objects.Select(o => (o.Material, o.Smooth, o.CastsShadow, string.Concat(WorldPositions(o)))),
    ];

    /// <summary>Without the studio.</summary>
    public Scene Load(string text) => SceneFile.Read(Folder.Write("scene.yaml", text), new(0, default));

    /// <summary>Loads a scene that has some sections besides the two it needs.</summary>
    public Scene LoadWith(string sections) => Load($"{sections}\nversion: 1\nobjects: []");

    /// <summary>The error for a text, as <c>line:column: cause</c>.</summary>
    public string Refusal(string text)
    {
        var error = Assert.Throws<InputException>(() => Load(text));
        Assert.Equal(Folder.PathOf("scene.yaml"), error.File);
        return $"{error.Line}:{error.Column}: {error.Cause}";
    }

    public void Dispose() => Folder.Dispose();
}
