using Renderer.Core.Geometry;
using Renderer.Core.Imaging;
using Renderer.Core.Imaging.Textures;
using Renderer.Core.Scenes;
using static Renderer.Tests.Gltf.GltfFixture;

namespace Renderer.Tests.Gltf;

public sealed class GltfMaterialTests : IDisposable
{
    private const string Textured = "'pbrMetallicRoughness': {'baseColorTexture': {'index': 0}}";

    private readonly GltfFixture _file = new();
    private readonly string _picture;

    public GltfMaterialTests()
    {
        _file.Floats("VEC2", 0, 0, 1, 0, 0, 1);
        _file.Floats("VEC2", 0.25f, 0.5f, 1, 0, 0, 1);
        _picture = _file.Folder.Write("a.png", Png(1, 0, 0, 1, 0, 0, 0, 0));
    }

    public void Dispose() => _file.Dispose();

    [Fact]
    public void Factors_and_extensions_carry_over()
    {
        var material = Read("""
            'pbrMetallicRoughness': {'baseColorFactor': [0.5, 0.25, 1.1, 0], 'metallicFactor': 0.3,
              'roughnessFactor': 0.6}, 'emissiveFactor': [1, 0.5, 0],
            'extensions': {'KHR_materials_emissive_strength': {'emissiveStrength': 4},
              'KHR_materials_ior': {'ior': 1.33}, 'KHR_materials_specular': {'specularFactor': 0.5}}
            """).Material;

        var expected = new Material(new(0.5, 0.25, 1)) { Metallic = 0.3, Roughness = 0.6, Specular = 0.5, Ior = 1.33 };
        Assert.Equal(expected with { Emission = new(4, 2, 0) }, material);
        Assert.Empty(_file.Warnings);
    }

    [Fact]
    public void Maps_take_their_channels_colour_spaces_and_wrap_modes()
    {
        _file.Folder.Write("a.png", Png(0.2f, 0.2f, 0.2f, 1));

        var material = Read("""
            'pbrMetallicRoughness': {'baseColorTexture': {'index': 0}, 'metallicRoughnessTexture': {'index': 0}},
            'normalTexture': {'index': 0, 'scale': 2}
            """).Material;

        Assert.Equal(0.2, material.ColorMap.Filter(default).X, 0.005);
        Assert.Equal(0.485, material.NormalMap.Filter(default).X, 0.005);
        Assert.Equal((1, 2, 2), (material.RoughnessMap.Channel, material.MetallicMap.Channel, material.NormalScale));
        Assert.Equal((Wrap.Clamp, Wrap.Mirror), (material.ColorMap.WrapU, material.ColorMap.WrapV));
        Assert.Equal(_picture, _file.Sources[^1]);
    }

    [Fact]
    public void A_texture_transform_picks_its_set_and_lands_where_the_specification_has_it()
    {
        var item = Read("""
            'pbrMetallicRoughness': {'baseColorTexture': {'index': 0, 'extensions': {'KHR_texture_transform':
              {'texCoord': 1, 'offset': [0.1, 0.2], 'scale': [2, 3], 'rotation': 1.5707963268}}}},
            'normalTexture': {'index': 0}
            """);

        // (0.25, 0.5) scales to (0.5, 1.5), turns to (1.5, -0.5) and moves to (1.6, -0.3), with v down.
        var place = item.Material.ColorMap.Direction(item.Mesh.TexCoords[0]) + item.Material.ColorMap.Origin;
        AssertNear(new(1.6, 1.3, 0), new Vec3(place.X, place.Y, 0));
        Assert.Null(item.Material.NormalMap);
        Assert.Contains("one set of texture coordinates", Assert.Single(_file.Warnings));
    }

    [Fact]
    public void Embedded_images_are_read_from_views_and_from_uris()
    {
        byte[] png = Png(0, 1, 0, 1);
        string[] images =
            [$"'bufferView': {_file.View(png)}", $"'uri': 'data:image/png;base64,{Convert.ToBase64String(png)}'"];

        Assert.All(images, image => Assert.Equal(1, Read(Textured, image).Material.ColorMap.Filter(default).Y));
    }

    [Theory]
    [InlineData("'uri': 'lost.png'", "cannot find 'lost.png'")]
    [InlineData("'uri': 'https://example.invalid/b.png'", "network")]
    [InlineData("'bufferView': 0", "not a PNG")]
    [InlineData("'bufferView': 99", "out of range")]
    [InlineData("'uri': 'data:image/png;base64,@@'", "damaged")]
    public void A_lost_texture_is_a_warning_and_leaves_no_glow(string image, string cause)
    {
        var material =
            Read($"{Textured}, 'emissiveFactor': [1, 1, 1], 'emissiveTexture': {{'index': 0}}", image).Material;

        Assert.Equal((null, default), (material.ColorMap, material.Emission));
        Assert.Contains(cause, Assert.Single(_file.Warnings));
    }

    [Fact]
    public void No_image_is_opened_when_the_scene_has_its_own_material()
    {
        var item = Read(Textured, withMaterials: false);

        Assert.Same(Material.Default, item.Material);
        Assert.Equal(3, item.Mesh.TexCoords.Length);
        Assert.DoesNotContain(_picture, _file.Sources);
    }

    [Theory]
    [InlineData("'alphaMode': 'MASK', 'alphaCutoff': 0.2", 0.8, 0.25, 0)]
    [InlineData("'alphaMode': 'BLEND'", 1, 0.5, 0)]
    [InlineData("'alphaMode': 'BLEND'", 0.8, 0.625, 1)]
    public void Alpha_becomes_a_cut_out_with_a_warning_if_it_was_to_blend(
        string mode, double factor, double cutoff, int warnings)
    {
        var material = Read(FormattableString.Invariant($$$"""
            {{{mode}}}, 'pbrMetallicRoughness':
              {'baseColorFactor': [1, 1, 1, {{{factor}}}], 'baseColorTexture': {'index': 0}}
            """)).Material;

        Assert.Equal((3, cutoff), (material.AlphaMap.Channel, material.AlphaCutoff));
        Assert.Equal(warnings, _file.Warnings.Count);
    }

    [Fact]
    public void An_opaque_material_ignores_alpha() => Assert.Null(Read(Textured).Material.AlphaMap);

    [Theory]
    [InlineData("1", true, 0)]
    [InlineData("0.7", true, 1)]
    [InlineData("0.2", false, 1)]
    public void Transmission_is_glass_from_a_half_up(string factor, bool isGlass, int warnings)
    {
        var material = Read($$$"""
            'pbrMetallicRoughness': {'metallicFactor': 0, 'roughnessFactor': 0},
            'extensions': {'KHR_materials_transmission': {'transmissionFactor': {{{factor}}} }}
            """).Material;

        Assert.Equal((isGlass, warnings), (material.IsGlass, _file.Warnings.Count));
    }

    [Theory]
    [InlineData("'diffuseFactor': [0.8, 0.4, 0.2, 1], 'specularFactor': [0.04, 0.04, 0.04]", 0)]
    [InlineData("'diffuseFactor': [0, 0, 0, 1], 'specularFactor': [0.8, 0.4, 0.2]", 1)]
    public void Specular_and_glossiness_become_metalness_and_roughness(string factors, double metallic)
    {
        var material = Read($$"""
            'extensions': {'KHR_materials_pbrSpecularGlossiness': { {{factors}}, 'glossinessFactor': 0.75} }
            """).Material;

        AssertNear(new(0.8, 0.4, 0.2), new(material.Color.R, material.Color.G, material.Color.B));
        Assert.Equal(metallic, material.Metallic, 1e-9);
        Assert.Equal(0.25, material.Roughness);
    }

    [Fact]
    public void A_specular_texture_is_converted_texel_by_texel()
    {
        var material = Read("""
            'extensions': {'KHR_materials_pbrSpecularGlossiness':
              {'diffuseFactor': [0, 0, 0, 1], 'specularGlossinessTexture': {'index': 0}}}
            """).Material;

        Footprint red = new(new(0.25, 0.5)), black = new(new(0.75, 0.5));
        Assert.Equal(new(1, 0, 0, 1), material.ColorMap.Filter(red));
        Assert.Equal((1, 0), (material.MetallicMap.Filter(red).Z, material.RoughnessMap.Filter(red).Y));
        Assert.Equal((0, 1), (material.MetallicMap.Filter(black).Z, material.RoughnessMap.Filter(black).Y));
    }

    [Fact]
    public void An_unlit_material_is_matte()
    {
        Assert.Equal(new(Rgb.Grey(1)), Read("'extensions': {'KHR_materials_unlit': {}}").Material);
        Assert.Contains("unlit", Assert.Single(_file.Warnings));
    }

    private SceneObject Read(string material, string image = "'uri': 'a.png'", bool withMaterials = true) => _file.Read(
        $$"""
        'materials': [{ {{material}} }], 'images': [{ {{image}} }], 'textures': [{'source': 0, 'sampler': 0}],
        'samplers': [{'wrapS': 33071, 'wrapT': 33648}],
        'meshes': [{'primitives': [{'attributes': {'POSITION': 0, 'TEXCOORD_0': 1, 'TEXCOORD_1': 2}, 'material': 0}]}]
        """,
        withMaterials).Objects[0];
}
