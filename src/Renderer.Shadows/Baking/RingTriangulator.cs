using Renderer.Core.Geometry;

namespace Renderer.Shadows.Baking;

/// <summary>
/// Triangulates a convex ring that has extra vertices along its sides. A fan would give flat triangles there:
/// T-vertices again.
/// </summary>
internal static class RingTriangulator
{
    /// <summary>
    /// Cuts off the corner with the shortest diagonal until one triangle is left. Triangles index into the ring.
    /// </summary>
    /// <param name="ring">Counter-clockwise about <paramref name="normal"/>.</param>
    /// <param name="normal">Of unit length.</param>
    /// <param name="flat">A corner is straight if it is no further than this from its diagonal.</param>
    public static IEnumerable<Triangle> Triangulate(Vec3[] ring, Vec3 normal, double flat)
    {
        List<int> left = [.. Enumerable.Range(0, ring.Length)];
        for (double area = 2 * Polygon.VectorArea(ring).Dot(normal); left.Count >= 3;)
        {
            var (best, bestLength, bestArea) = (0, double.PositiveInfinity, 0.0);
            for (int i = 0; i < left.Count && left.Count > 3; i++)
            {
                var (a, b, c) = Ear(i);
                double length = (ring[c] - ring[a]).Length;
                double ear = (ring[b] - ring[a]).Cross(ring[c] - ring[a]).Dot(normal);
                // Neither the ear nor what is left may be flat.
                if (length < bestLength && ear > flat * length && area - ear > flat * length)
                    (best, bestLength, bestArea) = (i, length, ear);
            }
            yield return Ear(best);
            left.RemoveAt(best);
            area -= bestArea;
        }

        Triangle Ear(int i) => new(left[(i + left.Count - 1) % left.Count], left[i], left[(i + 1) % left.Count]);
    }
}
