namespace Renderer.Shadows.Sweeping;

/// <summary>The region between two chains over a stretch of X, in which the level does not change.</summary>
internal readonly record struct Strip(int Lower, int Upper, int Level, double Left, double Right);
