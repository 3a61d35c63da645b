namespace Renderer.Core.Scenes;

/// <summary>What an edge is, for drawing wireframes.</summary>
internal enum EdgeMark : byte
{
    /// <summary>The border of a triangle of the scene, or of a fragment.</summary>
    Boundary,

    /// <summary>Added inside a fragment to triangulate or refine it.</summary>
    Inner,

    /// <summary>The planar event of an edge and a vertex.</summary>
    EdgeVertex,

    /// <summary>The quadric event of three edges.</summary>
    ThreeEdges,

    /// <summary>Where a blocker touches the surface.</summary>
    Contact,

    /// <summary>An event on the surface's horizon, or on the light's.</summary>
    Horizon,
}

/// <summary>The marks of a triangle's three edges.</summary>
internal readonly record struct EdgeMarks(EdgeMark AB, EdgeMark BC, EdgeMark CA);
