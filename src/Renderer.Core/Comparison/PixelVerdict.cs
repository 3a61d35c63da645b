namespace Renderer.Core.Comparison;

/// <summary>How one pixel's values compare.</summary>
internal enum PixelVerdict : byte
{
    Equal,
    Tolerated,
    Failing,
    NotANumber,
}
