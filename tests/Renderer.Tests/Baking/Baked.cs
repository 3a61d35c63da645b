using Renderer.Tests.Commands;

namespace Renderer.Tests.Baking;

/// <summary>Bakes scenes that are given as text.</summary>
internal static class Baked
{
    /// <summary>A floor that faces down, with red light above it and less blue light below.</summary>
    public const string TwoSidedFloor = """
        version: 1
        ambient: [0.01, 0.02, 0.03]
        materials: {paint: {color: [0.8, 0.5, 0.4]}}
        lights:
          - {type: point, position: [0, 2, 0], intensity: [8, 1, 0]}
          - {type: point, position: [0, -1, 0], intensity: [0, 0, 1]}
        objects:
          - {type: polygon, name: floor, vertices: [[-1, 0, -1], [1, 0, -1], [1, 0, 1], [-1, 0, 1]], material: paint}

        """;

    public static byte[] File(string scene, string name, params string[] options)
    {
        using var folder = new TemporaryFolder();
        string path = folder.PathOf(name);
        var run = CommandRun.Of(["bake", folder.Write("scene.yaml", scene), "-o", path, "-q", .. options]);
        Assert.True(run.Code == 0, run.Error);
        return System.IO.File.ReadAllBytes(path);
    }

    public static GlbReader Glb(string scene, params string[] options) => new(File(scene, "out.glb", options));

    /// <summary>The irradiance at (x, z) from a unit point light at some height over the origin.</summary>
    public static double Falloff(double x, double z, double height) =>
        height / Math.Pow(x * x + z * z + height * height, 1.5);
}
