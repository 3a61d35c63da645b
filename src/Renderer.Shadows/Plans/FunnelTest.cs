namespace Renderer.Shadows.Plans;

/// <summary>How the 2.5D solver decides whether a polygon shows over the occluders of a funnel.</summary>
internal enum FunnelTest
{
    /// <summary>By <see cref="StabbingLine"/>, for what the shadow planes leave.</summary>
    Exact,

    /// <summary>By <see cref="ShadowPlanes"/> alone.</summary>
    Conservative,
}
