namespace Renderer.Core.Formats.Mtl;

/// <summary>A material that some faces ask for, on a line of their OBJ file.</summary>
internal sealed record MtlUse(string Name, int Line, bool HasTexCoords);
