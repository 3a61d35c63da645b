using Renderer.Core.Geometry;

namespace Renderer.Core.Imaging.Textures;

/// <summary>
/// The parallelogram of a texture that a fragment covers: its centre and its two sides. (0, 0) is the bottom left
/// corner of the picture, and (1, 1) the top right one.
/// </summary>
internal readonly record struct Footprint(Vec2 Center, Vec2 Across = default, Vec2 Down = default);
