using Renderer.Core.Geometry;
using Renderer.Core.Imaging;
using Renderer.Core.Scenes;

namespace Renderer.Tests.Formats;

/// <summary>Looks at meshes without regard to how their vertices are numbered.</summary>
internal static class Meshes
{
    public static T[] Corners<T>(T[] values, Triangle[] triangles) =>
        [.. triangles.Where(t => t != Mesh.Flat).SelectMany(t => new[] { values[t.A], values[t.B], values[t.C] })];

    public static Vec3[] Corners(Mesh mesh) => Corners(mesh.Positions, mesh.Triangles);

    public static double Area(Mesh mesh) => Corners(mesh).Chunk(3).Sum(corners => Polygon.VectorArea(corners).Length);

    /// <summary>A PNG file of 8 by 8 pixels with these codes, from 0 to 1, and with alpha if there are four.</summary>
    public static byte[] Png(Func<int, int, float[]> codes)
    {
        var image = new Image(8, 8, codes(0, 0).Length);
        for (int i = 0; i < 64; i++)
        {
            float[] pixel = codes(i % 8, i / 8);
            for (int c = 0; c < pixel.Length; c++)
                image.Values[i * pixel.Length + c] = c < 3 ? (float)Srgb.ToLinear(pixel[c]) : pixel[c];
        }
        return ImageFile.Encode(image, ImageFormat.Png, new() { BitDepth = 16 });
    }
}
