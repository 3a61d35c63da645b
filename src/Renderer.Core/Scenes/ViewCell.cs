namespace Renderer.Core.Scenes;

/// <summary>A named region to see from. It is not drawn, and blocks nothing.</summary>
internal abstract record ViewCell(string Name);
