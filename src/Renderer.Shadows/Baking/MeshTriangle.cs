using Renderer.Core.Geometry;
using Renderer.Core.Scenes;

namespace Renderer.Shadows.Baking;

/// <summary>
/// A triangle of a lit mesh: its corners, the face that it is part of, and what each of its edges is.
/// </summary>
internal readonly record struct MeshTriangle(Triangle Corners, int Face, EdgeMarks Marks);
