using Renderer.Core.Files;

namespace Renderer.Core.Formats.Gltf;

/// <summary>Decides which versions and extensions of glTF are read, which are left out, and which refused.</summary>
internal static class GltfExtensions
{
    public const string Draco = "KHR_draco_mesh_compression";
    public const string Lights = "KHR_lights_punctual";
    public const string Instancing = "EXT_mesh_gpu_instancing";
    public const string Quantization = "KHR_mesh_quantization";
    public const string Visibility = "KHR_node_visibility";
    public const string TextureTransform = "KHR_texture_transform";
    public const string EmissiveStrength = "KHR_materials_emissive_strength";
    public const string Ior = "KHR_materials_ior";
    public const string Specular = "KHR_materials_specular";
    public const string SpecularGlossiness = "KHR_materials_pbrSpecularGlossiness";
    public const string Transmission = "KHR_materials_transmission";
    public const string Unlit = "KHR_materials_unlit";

    public static void Check(GltfValue root, GltfWarnings warnings, bool withMaterials)
    {
        string version = root["asset"]["version"] is { Exists: true } value
            ? value.Element.ToString()
            : throw root.Error("this is not a glTF file: it has no 'asset' with a 'version'");
        if (version.Split('.')[0] != "2")
            throw root.Error($"this is glTF version {Wording.Quote(version)}; export the model as glTF 2.0");

        HashSet<string> required = [.. Names(root["extensionsRequired"])];
        foreach (string name in Names(root["extensionsUsed"]).Union(Names(root["extensionsRequired"])))
        {
            if (name is Draco or "EXT_meshopt_compression" or "KHR_meshopt_compression")
            {
                // Unless it is required, the file holds the plain data as well.
                if (required.Contains(name))
                    throw root.Error(Compressed(name));
            }
            else if (!IsRead(name))
            {
                // Whatever a file says, its shape can be drawn without these.
                bool isLook = name.Contains("_materials_", StringComparison.Ordinal)
                    || name.Contains("_texture_", StringComparison.Ordinal);
                if (required.Contains(name) && !isLook && name != "KHR_animation_pointer")
                {
                    throw root.Error(
                        $"the file requires the extension {Wording.Quote(name)}, which is not read; export it without");
                }
                if (withMaterials || !isLook)
                    warnings.Add(root, $"the extension {Wording.Quote(name)} is ignored");
            }
        }
    }

    public static string Compressed(string extension) =>
        $"the meshes are compressed with {(extension == Draco ? "Draco" : "meshopt")} ({extension}), " +
        $"which is not read; {Remedy.Decompress}";

    private static IEnumerable<string> Names(GltfValue list) => list.Items().Select(item => item.Text() ?? "");

    private static bool IsRead(string name) => name is Lights or Instancing or Visibility or TextureTransform
        or EmissiveStrength or Ior or Specular or SpecularGlossiness or Transmission or Unlit
        or Quantization or "KHR_xmp" or "KHR_xmp_json_ld";
}
