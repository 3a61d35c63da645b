using System.Numerics;
using System.Runtime.InteropServices;

namespace Renderer.Core.Comparison;

/// <summary>
/// A part of an image that is filtered on its own, so that the work stays in cache and memory does not grow with the
/// image. Its values lie in planes of <see cref="Pitch"/> columns. A filter's input has a margin all round; its output
/// has the tile's first pixel first, and spare columns that mean nothing.
/// </summary>
internal readonly record struct Tile(int Left, int Top, int Width, int Height)
{
    /// <summary>The radius of the widest filter.</summary>
    public const int Margin = 10;

    public const int Pitch = 256;

    private const int MostRows = 128;

    public int InputLength => (Height + 2 * Margin) * Pitch;

    public int OutputLength => Height * Pitch;

    public static Tile[] Cover(int width, int height)
    {
        const int Across = Pitch - 2 * Margin, Down = MostRows - 2 * Margin;
        List<Tile> tiles = [];
        for (int top = 0; top < height; top += Down)
        {
            for (int left = 0; left < width; left += Across)
                tiles.Add(new(left, top, Math.Min(Across, width - left), Math.Min(Down, height - top)));
        }

        return [.. tiles];
    }

    public static float[] NewPlane() => new float[Pitch * MostRows];

    public Span<Vector<float>> Input(float[] plane) =>
        MemoryMarshal.Cast<float, Vector<float>>(plane.AsSpan(0, InputLength));

    public Span<Vector<float>> Output(float[] plane) =>
        MemoryMarshal.Cast<float, Vector<float>>(plane.AsSpan(0, OutputLength));

    /// <summary>Adds up an output plane in a fixed order; a library's vector sum may depend on the address.</summary>
    public double Sum(float[] plane)
    {
        double sum = 0;
        for (int y = 0; y < Height; y++)
        {
            foreach (float value in plane.AsSpan(y * Pitch, Width))
                sum += value;
        }

        return sum;
    }
}
