using Renderer.Core.Geometry;
using Renderer.Core.Imaging;
using Renderer.Core.Imaging.Textures;
using Renderer.Core.Scenes;

namespace Renderer.Tests.Formats;

public sealed class MtlMaterialTests : IDisposable
{
    private const string Blender = "# Blender 4.1.0 MTL File: 'None'", EarlyBlender = "# Blender MTL File: 'a.blend'";

    private readonly ModelFolder _folder = new();

    public MtlMaterialTests() => _folder.Files.Write("maps/red one.png", Meshes.Png((_, _) => [1, 0.5f, 0]));

    public void Dispose() => _folder.Dispose();

    [Theory]
    [InlineData("", "Kd .6;Ks 0;Ns 30;illum 2;Ka 1;Ni 0;Tf 1 1 1;d 1;Tr 1", 0.6, 1, 0, 0)]
    [InlineData("", "Kd .6;Ks 1;Ns 30;illum 1", 0.6, 1, 0, 0)]
    [InlineData("", "Kd .6;Ks .04;Ns 30", 0.6, 0.5, 0, 1)]
    [InlineData("", "Kd 0;Ks .02;Ns 510;illum 3", 0, 0.25, 0, 0.5)]
    [InlineData("", "KD 6e-1 .6 +.6 # grey;Ks .9;Ns 30;illum 4;Tf 1 1 1", 0.6, 0.5, 0, 1)]
    [InlineData("", "Kd 0;Ks .7;Ns 30;illum 2", 0.7, 0.5, 1, 1)]
    [InlineData("", "Kd .6;Ks .7;Ns 510;illum 3", 0.6, 0.25, 1, 1)]
    [InlineData("", "Kd 0;Ks 1;Ns 1000;illum 3", 1, 0, 1, 1)]
    [InlineData("", "Kd .01;Ks .5;Ns 10;illum 5", 0.5, 0, 1, 1)]
    [InlineData("", "Kd 0;Ks .5;Ns 10;Pr .3;Pm .2;Ps 0;Pcr .03", 0, 0.3, 0.2, 1)]
    [InlineData(Blender, "Kd 0;Ks .5;Ns 250;Ka 1;illum 2", 0, 0.5, 0, 1)]
    [InlineData(Blender, "Kd .6;Ks .25;Ns 640;Ka .3;illum 3", 0.6, 0.2, 0.3, 0.5)]
    [InlineData(EarlyBlender, "Kd .6;Ks .5;Ns 900;Ka 1;illum 3", 0.6, 0, 1, 1)]
    public void Phong_terms_become_what_they_were_meant_as(
        string header, string statements, double grey, double roughness, double metallic, double specular)
    {
        var material = _folder.Material(statements, header);

        Assert.Equal(
            new(Rgb.Grey(grey)) { Roughness = roughness, Metallic = metallic, Specular = specular },
            material with { Roughness = Math.Round(material.Roughness, 9) });
        Assert.Empty(_folder.Warnings);
    }

    [Theory]
    [InlineData("", "Kd 0;d .1;Ni 1.4;illum 4", 1, 1.4)]
    [InlineData("", "Kd .01;Tf .1 .1 .1;Ni 2.5;illum 7", 1, 2.5)]
    [InlineData("", "Tf .25 .5 .5;Ni 1;illum 6", 0.5, 1.5)]
    [InlineData("", "Kd .25 .5 .5;Tr .7;illum 9", 0.5, 1.5)]
    [InlineData(Blender, "Kd .5 1 1;Tf 1 1 1;Ni 1.45;illum 2", 0.5, 1.45)]
    public void What_transmits_is_glass(string header, string statements, double red, double ior)
    {
        var material = _folder.Material(statements, header);

        Assert.Equal((true, new Rgb(red, 1, 1), ior), (material.IsGlass, material.Color, material.Ior));
        Assert.Empty(_folder.Warnings);
    }

    [Theory]
    [InlineData("d .5", "a.mtl:3: partial opacity cannot be drawn")]
    [InlineData("Kd 0,5 0,5 0,5", "a.mtl:3: a statement is left out; write decimals with a point")]
    [InlineData("Kd 1 1", "a.mtl:3: a statement without one number or three is left out: 'Kd 1 1'")]
    [InlineData("Kd spectral a.rfl", "a.mtl:3: spectra are not read")]
    [InlineData("Pc 1;map_Ks a.png;disp b.png", "a.mtl:3: these properties are not drawn: 'Pc', 'map_Ks', 'disp'")]
    [InlineData("shiny 1", "a.mtl:3: unknown statements have no effect: 'shiny'")]
    [InlineData("Kd 0;map_Kd a.png;Ke 1;map_Ke a.png", "a.mtl:4: the texture is left out: cannot find 'a.png'")]
    [InlineData("map_Kd m.obj", "a.mtl:3: the texture is left out: m.obj: not a PNG")]
    public void What_is_left_out_is_one_warning(string statements, string warning)
    {
        Assert.Equal(Material.Default, _folder.Material(statements));
        Assert.StartsWith(warning, Assert.Single(_folder.Warnings));
    }

    [Theory]
    [InlineData("", "Kd .6", 0.6)]
    [InlineData("", "Kd 0", 1)]
    [InlineData(Blender, "Kd .6", 1)]
    public void A_texture_multiplies_its_colour_unless_that_only_stands_in(string header, string color, double grey)
    {
        var material = _folder.Material($"{color};map_Kd maps/red one.png;Ke 0;map_Ke maps/red one.png", header);

        Assert.Equal((Rgb.Grey(grey), Rgb.Grey(1)), (material.Color, material.Emission));
        Assert.Equal(Srgb.ToLinear(0.5), material.ColorMap.Filter(default).Y, 1e-3);
        Assert.Same(material.ColorMap.Texture, material.EmissionMap.Texture);
    }

    [Theory]
    [InlineData("-s 2 3 1 -blendu on -o .5 -clamp on -mm 0 1 Maps\\Red One.PNG")]
    [InlineData("\"maps/red one.png\" -clamp on -o .5 0 -s 2 3")]
    public void Options_place_a_texture(string text)
    {
        var map = _folder.Material($"map_Kd {text}").ColorMap;

        Assert.Equal(
            (new Vec2(2, 0), new Vec2(0, 3), new Vec2(0.5, 0), Wrap.Clamp, Wrap.Clamp),
            (map.U, map.V, map.Origin, map.WrapU, map.WrapV));
        Assert.Empty(_folder.Warnings);
    }

    [Theory]
    [InlineData("", "map_Pr", "map_Pm")]
    [InlineData(Blender, "map_Ns", "map_refl")]
    public void Maps_of_roughness_and_metal_are_data(string header, string rough, string metal)
    {
        var material = _folder.Material($"{rough} -imfchan g maps/red one.png;{metal} maps/red one.png", header);

        Assert.Equal((1, 1, 1), (material.Roughness, material.Metallic, material.Specular));
        Assert.Equal((1, 0), (material.RoughnessMap.Channel, material.MetallicMap.Channel));
        Assert.Equal(0.5, material.RoughnessMap.Filter(default).Y, 1e-3);
        Assert.Empty(_folder.Warnings);
    }

    [Theory]
    [InlineData("map_d leaf.png;d .5;illum 4", 3)]
    [InlineData("map_d maps/red one.png", 0)]
    [InlineData("map_Kd maps/red one.png;map_d maps/red one.png", null)]
    public void A_cut_out_follows_alpha_or_else_a_picture_of_its_own(string statements, int? channel)
    {
        _folder.Files.Write("leaf.png", Meshes.Png((x, _) => [0, 0, 0, x % 2]));

        var material = _folder.Material(statements);

        Assert.Equal((channel, false), (material.AlphaMap?.Channel, material.IsGlass));
    }

    [Fact]
    public void A_bump_map_of_normals_is_kept_and_one_of_heights_leans_away_from_its_rise()
    {
        _folder.Files.Write("n.png", Meshes.Png((_, _) => [0.6f, 0.5f, 0.99f]));
        _folder.Files.Write("h.png", Meshes.Png((x, y) => [.. Enumerable.Repeat((x + 2 * y) / 32f, 3)]));

        var normals = _folder.Material("map_Bump -bm 2 n.png");
        var slope = _folder.Material("bump h.png").NormalMap.Filter(new(new(0.5, 0.5)));

        Assert.Equal(0.6, normals.NormalMap.Filter(default).X, 1e-3);
        Assert.Equal(2, normals.NormalScale);
        // Across the picture it rises by a quarter of the depth to the right, and by half of it downwards.
        Assert.Equal(-0.25 / 256, 2 * slope.X - 1, 1e-4);
        Assert.Equal(0.5 / 256, 2 * slope.Y - 1, 1e-4);
    }

    [Fact]
    public void Faces_without_texture_coordinates_lose_the_textures_with_a_warning()
    {
        _folder.Files.Write("m.mtl", "newmtl x\nKd .6\nmap_Kd maps/red one.png");

        Assert.Equal(new(Rgb.Grey(0.6)), _folder.Read($"{ModelFolder.Corners}usemtl x\nf 1 2 3")[0].Material);
        Assert.Contains("without texture coordinates", Assert.Single(_folder.Warnings));
    }
}
