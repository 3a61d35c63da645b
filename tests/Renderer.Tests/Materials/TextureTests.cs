using Renderer.Core.Geometry;
using Renderer.Core.Imaging;
using Renderer.Core.Imaging.Textures;
using Renderer.Core.Scenes;

namespace Renderer.Tests.Materials;

public class TextureTests
{
    private const string Flat = $"{Looks.FromAbove}\nambient: 1\nlights: []";

    [Theory]
    [InlineData(ShadowMethod.Exact)]
    [InlineData(ShadowMethod.Bsp)]
    public void A_picture_stands_upright_on_a_polygon_and_is_read_as_sRGB(ShadowMethod method)
    {
        var picture = Looks.Painted(2, 2, (x, y) => new(0.5 * x, 0.5 * y, 1));
        var image = Looks
            .Load($"{Flat}\nobjects: [{{ {Looks.Card}, material: {{texture: a.png}} }}]", ("a.png", picture))
            .Picture(2, options => options with { Method = method });
        Assert.Equal(0.214, image[1, 0].R, 1e-3);
        Assert.Equal(0.214, image[0, 1].G, 1e-3);
        Assert.Equal(0, image[0, 0].R + image[0, 0].G, 1e-6);
    }

    [Fact]
    public void Roughness_and_metal_maps_are_data_in_green_and_blue()
    {
        double Shine(string material) => Looks.Load(
            $$"""
            {{Looks.FromAbove}}
            lights: [{type: point, position: [1, 2, 0], intensity: 5}]
            objects: [{ {{Looks.Card}}, material: { {{material}} } }]
            """,
            ("a.png", Looks.Painted(1, 1, (_, _) => new(0, 0.4, 0.8)))).Picture(1)[0, 0].R;
        Assert.Equal(
            Shine("roughness: 0.4, metallic: 0.8"), Shine("roughness_texture: a.png, metallic_texture: a.png"), 1e-4);
    }

    [Theory]
    [InlineData(0.8, 0.5, "3, 4, 0")]
    [InlineData(0.5, 0.8, "0, 4, -3")]
    public void A_normal_map_tilts_red_to_the_right_and_green_up_the_picture(double red, double green, string facing)
    {
        var image = Looks.Load(
            $$"""
            {{Looks.FromAbove}}
            lights: [{type: point, position: [{{facing}}], intensity: 25}]
            objects: [{ {{Looks.Card}}, material: {color: 1, normal_texture: a.png} }]
            """,
            ("a.png", Looks.Painted(1, 1, (_, _) => new(red, green, 0.9)))).Picture(1);
        Assert.Equal(1 / Math.PI, image[0, 0].R, 1e-4);
    }

    [Theory]
    [InlineData("{checker: [0, 1], size: 0.0003}")]
    [InlineData("{file: a.png, size: 0.0007}")]
    public void Detail_finer_than_a_pixel_becomes_its_mean_in_linear_light(string texture)
    {
        var image = Looks.Load(
            $"{Flat}\nobjects: [{{ {Looks.Card}, material: {{texture: {texture} }} }}]",
            ("a.png", Looks.Painted(6, 10, (x, y) => Rgb.Grey((x + y) % 2)))).Picture(16);
        Assert.All(image.Reds(), value => Assert.Equal(0.5, value, 0.005));
    }

    [Fact]
    public void A_long_thin_footprint_stays_sharp_across_itself()
    {
        var stripes = new Bitmap(new(Looks.Painted(64, 64, (x, _) => Rgb.Grey(x / 2 % 2)), true), isColor: true);
        var along = new Footprint(new(3 / 64.0, 0.5), new(1 / 64.0, 0), new(0, 8 / 64.0));
        Assert.Equal(1, stripes.Filter(along, Wrap.Repeat, Wrap.Repeat).X, 1e-3);
        Assert.Equal(0.5, stripes.Filter(along with { Across = new(0.5, 0) }, Wrap.Repeat, Wrap.Repeat).X, 1e-3);
    }

    [Fact]
    public void Every_built_in_solid_shows_a_picture_unmirrored_from_outside()
    {
        foreach (var mesh in new[]
        {
            Shapes.Box(default, new(1, 2, 3)), Shapes.Sphere(default, 1, 9), Shapes.Cylinder(default, 1, 2, 7),
            Shapes.Torus(default, 2, 1, 8),
        })
        {
            Assert.Equal(mesh.Triangles.Length, mesh.TexCoordTriangles.Length);
            Dictionary<Vec2, int> vertexAt = [];
            foreach (var (corners, mapped) in mesh.Triangles.Zip(mesh.TexCoordTriangles))
            {
                Vec2 a = mesh.TexCoords[mapped.A], b = mesh.TexCoords[mapped.B], c = mesh.TexCoords[mapped.C];
                // A cylinder's cap lies along the picture's edge.
                Assert.True((b - a).Cross(c - a) > 0 || (a.Y == b.Y && b.Y == c.Y));
                Assert.True(mesh.Positions.Length == 8 || vertexAt.TryAdd(b, corners.B) || vertexAt[b] == corners.B);
            }
        }
    }

    [Fact]
    public void Vertex_colours_blend_across_a_face_even_when_it_is_mirrored()
    {
        var face = Stage.Face(new(-2, 0, 2), new(2, 0, 2), new(0, 0, -4));
        face = face with
        {
            Mesh = face.Mesh with { Colors = [new(1, 0, 0), new(0, 1, 0), new(0, 0, 1)] },
            Transform = Transform.Compose(new(-1, 1, 1), default, default),
        };
        var camera = new Camera(new(1, 9, 2), new(1, 0, 2), new(0, 0, -1)) { OrthographicHeight = 0.001 };
        var pixel = new Scene { Objects = [face], Ambient = Rgb.Grey(2), Camera = camera }.Picture(2)[0, 0];
        Assert.Equal(0.75, pixel.R, 1e-3);
        Assert.Equal(0.25, pixel.G, 1e-3);
    }
}
