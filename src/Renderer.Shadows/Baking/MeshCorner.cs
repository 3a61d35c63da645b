namespace Renderer.Shadows.Baking;

/// <summary>
/// A vertex as one patch has it. Patches that meet share the position, but each has its own light there.
/// </summary>
internal readonly record struct MeshCorner(int Position, int Patch, CornerLight Front, CornerLight Back);
