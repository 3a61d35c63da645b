namespace Renderer.Core.Imaging.Codecs;

/// <summary>The type of an OpenEXR channel, numbered as in the file.</summary>
internal enum ExrPixelType
{
    UInt,
    Half,
    Float,
}
