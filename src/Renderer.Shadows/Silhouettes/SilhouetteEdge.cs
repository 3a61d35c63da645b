using Renderer.Core.Geometry;

namespace Renderer.Shadows.Silhouettes;

/// <summary>
/// An edge in a light's frame, with the planes of its faces; a missing face has the zero plane. Seen from a point, the
/// number of faces that cover the light is greater on the left of A→B than on its right by the sum of the signs of
/// the point's heights over the planes. That weight is zero unless the edge is on a silhouette.
/// <paramref name="Piece"/> is the connected piece of the mesh that it belongs to.
/// </summary>
internal readonly record struct SilhouetteEdge(Vec3 A, Vec3 B, Plane First, Plane Second, int Piece);
