using Renderer.Core.Geometry;

namespace Renderer.LtcFit;

/// <summary>Evenly spread points of the unit square.</summary>
internal static class Lattice
{
    /// <summary>A Fibonacci lattice, stratified along Y.</summary>
    public static IEnumerable<Vec2> Points(int count) =>
        Enumerable.Range(0, count).Select(i => new Vec2((i + 0.5) * 0.6180339887498949 % 1, (i + 0.5) / count));
}
