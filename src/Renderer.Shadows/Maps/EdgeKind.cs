namespace Renderer.Shadows.Maps;

/// <summary>What lies on the two sides of an edge of a <see cref="VisibilityMap"/>.</summary>
internal enum EdgeKind : byte
{
    /// <summary>A surface, and nothing.</summary>
    Silhouette,

    /// <summary>A surface, and another some way behind it.</summary>
    Contour,

    /// <summary>Two faces of one object that share the edge, at more than the crease angle.</summary>
    Crease,

    /// <summary>Two objects that meet, or faces of one that pass through or stand on each other.</summary>
    Intersection,

    /// <summary>Two faces of one smooth surface.</summary>
    Flat,

    /// <summary>The view, and what is outside the camera's frame.</summary>
    Border,
}
