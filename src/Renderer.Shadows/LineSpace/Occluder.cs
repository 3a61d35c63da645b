namespace Renderer.Shadows.LineSpace;

/// <summary>A blocker, with the greatest depth at which a line of an occlusion tree can strike it.</summary>
internal readonly record struct Occluder(Blocker Blocker, double Depth);
