using System.Numerics;
using Renderer.Core.Execution;
using Renderer.Core.Imaging;
using Renderer.Core.Imaging.Textures;

namespace Renderer.Core.Formats.Mtl;

/// <summary>A bump map should hold heights, but as often holds normals.</summary>
internal static class HeightMap
{
    /// <summary>How far white stands above black, as a share of the picture's width. MTL does not say.</summary>
    public const float Depth = 1f / 256;

    /// <summary>Normals lean every way about the one that is light blue; heights are grey, or a photograph.</summary>
    public static bool HoldsNormals(Bitmap picture)
    {
        const int Steps = 61;
        var sum = Vector4.Zero;
        for (long i = 0; i < Steps * Steps; i++)
        {
            long x = i % Steps * picture.Width / Steps, y = i / Steps * picture.Height / Steps;
            sum += picture.Texel(x, y, Wrap.Clamp, Wrap.Clamp);
        }
        // By ratios, as the space between the charts of an atlas is often black.
        return sum.Z > 1.25f * Math.Max(sum.X, sum.Y) && Math.Min(sum.X, sum.Y) > 0.25f * sum.Z;
    }

    public static StoredImage ToNormals(Bitmap heights, int channel, Wrap wrap, Workers workers)
    {
        var normals = new Image(heights.Width, heights.Height);
        float steepness = Depth * heights.Width / 2;
        workers.For(heights.Height, y =>
        {
            for (int x = 0; x < heights.Width; x++)
            {
                var slope = new Vector2(At(x + 1, y) - At(x - 1, y), At(x, y + 1) - At(x, y - 1)) * steepness;
                var code = Vector3.Normalize(new(-slope, 1)) / 2 + new Vector3(0.5f);
                normals[x, heights.Height - 1 - y] = new(code.X, code.Y, code.Z);
            }
        });
        return new(normals, IsLinear: true);

        float At(int x, int y) => heights.Texel(x, y, wrap, wrap)[channel];
    }
}
