using Renderer.Core.Imaging.Textures;

namespace Renderer.Core.Scenes.CutOuts;

/// <summary>How copies of a picture <paramref name="Size"/> texels long follow each other along one axis.</summary>
internal readonly record struct Tiling(int Size, Wrap Wrap)
{
    /// <summary>The copy that holds a coordinate. When clamped, copies -1 and 1 are the border, drawn out.</summary>
    public long CopyOf(double coordinate) => Wrap == Wrap.Clamp
        ? coordinate < 0 ? -1 : coordinate > Size ? 1 : 0
        : (long)Math.Floor(coordinate / Size);

    public bool IsDrawnOut(long copy) => Wrap == Wrap.Clamp && copy != 0;

    /// <summary>From a copy back to the picture.</summary>
    public double Fold(double coordinate, long copy) =>
        IsDrawnOut(copy) ? Math.Clamp(coordinate, 0, Size)
        : IsMirrored(copy) ? (copy + 1) * Size - coordinate
        : coordinate - copy * Size;

    /// <summary>From the picture to a copy.</summary>
    public double Unfold(double coordinate, long copy) =>
        IsDrawnOut(copy) ? coordinate
        : IsMirrored(copy) ? (copy + 1) * Size - coordinate
        : coordinate + copy * Size;

    private bool IsMirrored(long copy) => Wrap == Wrap.Mirror && copy % 2 != 0;
}
