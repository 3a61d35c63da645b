using Renderer.Core.Geometry;

namespace Renderer.Core.Scenes;

/// <summary>The inside of an axis-aligned box.</summary>
internal sealed record BoxCell(string Name, Bounds Box) : ViewCell(Name);
