namespace Renderer.Core.Imaging.Codecs;

/// <summary>OpenEXR's compression methods, numbered as in the file. Those after Zip are only ever refused.</summary>
internal enum ExrCompression : byte
{
    None,
    Rle,
    Zips,
    Zip,
    Piz,
    Pxr24,
    B44,
    B44A,
    Dwaa,
    Dwab,
    Htj2K256,
    Htj2K32,
}
