namespace Renderer.Core.Scenes;

/// <summary>What an edge is, for drawing wireframes.</summary>
internal enum EdgeMark : byte
{
    /// <summary>The border of a triangle of the scene, or of a fragment.</summary>
    Boundary,

    /// <summary>Added inside a fragment to triangulate or refine it.</summary>
    Inner,
}

/// <summary>The marks of a triangle's three edges.</summary>
internal readonly record struct EdgeMarks(EdgeMark AB, EdgeMark BC, EdgeMark CA);
