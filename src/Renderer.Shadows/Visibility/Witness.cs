using Renderer.Core.Geometry;

namespace Renderer.Shadows.Visibility;

/// <summary>A segment that nothing blocks, which proves that its ends see each other.</summary>
internal readonly record struct Witness(Vec3 From, Vec3 To);
