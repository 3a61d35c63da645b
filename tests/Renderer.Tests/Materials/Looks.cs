using Renderer.Core.Formats;
using Renderer.Core.Imaging;
using Renderer.Core.Scenes;
using Renderer.Shadows;

namespace Renderer.Tests.Materials;

/// <summary>Small pictures from the text of a scene.</summary>
internal static class Looks
{
    /// <summary>Looks straight down at two units square of the plane Y = 0, with +X to the right.</summary>
    public const string FromAbove =
        "camera: {position: [0, 9, 0], look_at: [0, 0, 0], up: [0, 0, -1], orthographic: 2}";

    public const string Card = "type: polygon, vertices: [[-1, 0, 1], [1, 0, 1], [1, 0, -1], [-1, 0, -1]]";

    public const string Ground = "type: polygon, vertices: [[-9, 0, 9], [9, 0, 9], [9, 0, -9], [-9, 0, -9]]";

    public static Scene Load(string text, params (string Name, Image Pixels)[] pictures)
    {
        using var folder = new TemporaryFolder();
        foreach (var (name, pixels) in pictures)
            ImageFile.Write(pixels, folder.PathOf(name), new() { ToneMap = ToneMap.Linear, BitDepth = 16 });
        File.WriteAllText(folder.PathOf("scene.yaml"), $"version: 1\n{text}");
        return SceneFile.Load(folder.PathOf("scene.yaml"));
    }

    public static Image Picture(this Scene scene, int side, Func<RenderOptions, RenderOptions> change = null)
    {
        var options = scene.Options with { Width = side, Height = side, Antialias = 1 };
        return new SceneRenderer(scene).Render(change?.Invoke(options) ?? options).Image;
    }

    public static Image Painted(int width, int height, Func<int, int, Rgb> paint)
    {
        var image = new Image(width, height);
        for (int i = 0; i < width * height; i++)
            image[i % width, i / width] = paint(i % width, i / width);
        return image;
    }

    public static double[] Reds(this Image image) =>
        [.. Enumerable.Range(0, image.Width * image.Height).Select(i => (double)image.Values[i * image.Channels])];
}
