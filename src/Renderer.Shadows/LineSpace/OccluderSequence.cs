namespace Renderer.Shadows.LineSpace;

/// <summary>The blockers that every line of a cell strikes, the latest first. Cells share their tails.</summary>
internal sealed record OccluderSequence(Blocker Latest, OccluderSequence? Earlier);
