namespace Renderer.Core.Geometry;

/// <summary>Where something lies against a plane. Combining its points' sides with | gives a polygon's.</summary>
[Flags]
internal enum Side : byte
{
    On = 0,
    Front = 1,
    Back = 2,
    Both = Front | Back,
}

/// <summary>Makes a <see cref="Side"/>.</summary>
internal static class Sides
{
    /// <summary>
    /// From the least and the greatest height over a plane whose thickness is <paramref name="epsilon"/> each way.
    /// </summary>
    public static Side Of(double least, double most, double epsilon) =>
        (most > epsilon ? Side.Front : Side.On) | (least < -epsilon ? Side.Back : Side.On);
}
