using Renderer.Core.Geometry;

namespace Renderer.Shadows.Baking;

/// <summary>A piece of a polygon across which irradiance is continuous, and the faces that tile it.</summary>
/// <param name="Shape">The piece.</param>
/// <param name="Triangle">A triangle of the soup that gives its finish and its shading normals.</param>
/// <param name="Faces">They share their vertices' irradiance, which those of different patches cannot.</param>
internal sealed record Patch(ConvexPolygon Shape, int Triangle, MeshFace[] Faces);
