using Renderer.Core.Geometry;

namespace Renderer.Core.Scenes.CutOuts;

/// <summary>A piece of a mask's outline, in texels.</summary>
internal readonly record struct Segment(Vec2 From, Vec2 To);
