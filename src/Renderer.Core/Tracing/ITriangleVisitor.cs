using Renderer.Core.Geometry;

namespace Renderer.Core.Tracing;

/// <summary>Is shown the triangles whose boxes a segment or a box may touch.</summary>
internal interface ITriangleVisitor
{
    /// <summary>Returns true to end the search.</summary>
    bool Visit(Triangle triangle);
}
