using Renderer.Core.Formats.Models;
using Renderer.Core.Imaging;
using Renderer.Core.Imaging.Textures;
using Renderer.Core.Scenes;

namespace Renderer.Core.Formats.Gltf;

/// <summary>A file's textures, each read when a material first needs it. One that cannot be is a warning.</summary>
internal sealed class GltfTextures(GltfAsset asset, ModelContext context)
{
    private const int Nearest = 9728, ClampToEdge = 33071, MirroredRepeat = 33648;

    /// <summary>The set of texture coordinates that a material's reference to a texture asks for.</summary>
    public static int SetOf(GltfValue info) =>
        (int)info.Extension(GltfExtensions.TextureTransform)["texCoord"].Number(info["texCoord"].Number(0));

    public TextureMap? Read(GltfValue info, bool isColor)
    {
        if (Find("textures", info["index"]) is not { } texture)
            return LeftOut(info, "the file has no such texture");
        if (Find("images", texture["source"]) is not { } image)
            return LeftOut(texture, "it has no PNG or JPEG image; export the textures in one of those formats");
        if (Load(image, isColor) is not { } bitmap)
            return null;

        var sampler = Find("samplers", texture["sampler"]) ?? texture with { Element = default };
        if (sampler["magFilter"].Number(0) == Nearest)
            asset.Warnings.Add(sampler, "textures are always filtered, so texels are not shown as sharp squares");

        // glTF's v runs down, in the mesh and in the picture alike, so its transform is taken between two flips.
        var transform = info.Extension(GltfExtensions.TextureTransform);
        double[] offset = transform["offset"].Numbers(0, 0), scale = transform["scale"].Numbers(1, 1);
        var (sin, cos) = Math.SinCos(transform["rotation"].Number(0));
        return new(bitmap)
        {
            U = new(cos * scale[0], sin * scale[0]),
            V = new(-sin * scale[1], cos * scale[1]),
            Origin = new(offset[0] + sin * scale[1], 1 - offset[1] - cos * scale[1]),
            WrapU = WrapOf(sampler["wrapS"]),
            WrapV = WrapOf(sampler["wrapT"]),
        };
    }

    private static Wrap WrapOf(GltfValue mode) => mode.Number(0) switch
    {
        ClampToEdge => Wrap.Clamp,
        MirroredRepeat => Wrap.Mirror,
        _ => Wrap.Repeat,
    };

    private GltfValue? Find(string list, GltfValue index) =>
        index.FindIndex(asset.List(list).Length) is { } found ? asset.List(list)[found] : null;

    private TextureMap? LeftOut(GltfValue place, string cause)
    {
        asset.Warnings.Add(place, $"the texture is left out: {cause}");
        return null;
    }

    private Bitmap? Load(GltfValue image, bool isColor)
    {
        string? uri = image["uri"].Text();
        if (uri is null || GltfData.IsEmbedded(uri))
        {
            return context.Texture($"{Path.GetFullPath(image.File)}#{image.Path}", isColor, image.File, () =>
                ImageFile.Decode(
                    uri is null ? [.. asset.View(image["bufferView"])] : GltfData.Decode(image, uri), image.Place));
        }
        if (GltfData.TryFind(image, uri, out string? path, out string? cause))
            return context.Texture(path, isColor, $"{image.File}: {image.Place}");
        LeftOut(image, cause);
        return null;
    }
}
