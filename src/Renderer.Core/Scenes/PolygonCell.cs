using Renderer.Core.Geometry;

namespace Renderer.Core.Scenes;

/// <summary>A simple planar polygon that sees to both sides, as a doorway does.</summary>
internal sealed record PolygonCell(string Name, Vec3[] Vertices) : ViewCell(Name);
