using Renderer.Core.Scenes;

namespace Renderer.Core.Formats.Gltf;

/// <summary>A glTF material as ours, with what its meshes need to know.</summary>
internal sealed record Look(Material Material)
{
    /// <summary>The set of texture coordinates that its maps use; null if it has none.</summary>
    public int? TexCoordSet { get; init; }

    public bool UsesAlpha { get; init; }

    /// <summary>Whether its alpha is under the cutoff everywhere.</summary>
    public bool IsClear { get; init; }

    public Look WithoutTextures() => new(Material with
    {
        ColorMap = null,
        RoughnessMap = null,
        MetallicMap = null,
        NormalMap = null,
        AlphaMap = null,
        EmissionMap = null,
        Emission = Material.EmissionMap is null ? Material.Emission : default,
    });
}
