using System.Runtime.CompilerServices;
using Renderer.Core.Geometry;
using Renderer.Core.Tracing;

namespace Renderer.Shadows.Silhouettes;

/// <summary>
/// Counts the faces along a segment, up to a limit. Faces with the same box count once, as the edges hold only one
/// copy of a repeated face.
/// </summary>
internal struct FaceCounter(Vec3[] positions, Vec3 origin, Vec3 reach) : ITriangleVisitor
{
    private const int Most = 16;

    private Boxes _hit;

    public int Count { get; private set; }

    [MethodImpl(MethodImplOptions.NoInlining)]
    public bool Visit(Triangle triangle)
    {
        Vec3 a = positions[triangle.A], b = positions[triangle.B], c = positions[triangle.C];
        if (!WatertightTest.Hits(origin, reach, a, b, c))
            return false;
        var box = Bounds.Of([a, b, c]);
        if (!_hit[..Count].Contains(box))
            _hit[Count++] = box;
        return Count == Most;
    }

    [InlineArray(Most)]
    private struct Boxes
    {
        private Bounds _first;
    }
}
