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
