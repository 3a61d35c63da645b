namespace Renderer.Core.Imaging.Textures;

/// <summary>What a texture shows outside the unit square.</summary>
internal enum Wrap
{
    Repeat,
    Clamp,
    Mirror,
}
