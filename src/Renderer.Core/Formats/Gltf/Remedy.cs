namespace Renderer.Core.Formats.Gltf;

/// <summary>What messages about glTF files advise.</summary>
internal static class Remedy
{
    public const string Export = "export the model again";
    public const string Copy = "copy or download it again";
    public const string Decompress = "export it without compression, or run 'gltf-transform copy IN OUT'";
}
