using Renderer.Core.Geometry;

namespace Renderer.Core.Tracing;

/// <summary>Is shown the triangles whose boxes a ray may touch, the nearer ones first.</summary>
internal interface INearestVisitor
{
    /// <summary>Returns the distance past which nothing more is wanted.</summary>
    double Visit(Triangle triangle);
}
