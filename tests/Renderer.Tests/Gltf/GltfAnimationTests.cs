using Renderer.Core.Formats.Models;
using Renderer.Core.Geometry;
using static Renderer.Tests.Gltf.GltfFixture;

namespace Renderer.Tests.Gltf;

public sealed class GltfAnimationTests : IDisposable
{
    private readonly GltfFixture _file = new();

    public GltfAnimationTests() => _file.Floats("SCALAR", 1, 3);

    public void Dispose() => _file.Dispose();

    [Theory]
    [InlineData("LINEAR", 0, 2)]
    [InlineData("LINEAR", 1.5, 3)]
    [InlineData("LINEAR", 9, 6)]
    [InlineData("STEP", 2.99, 2)]
    [InlineData("STEP", 3, 6)]
    [InlineData("CUBICSPLINE", 1.5, 2 * 0.84375 + 2 * 0.140625 * 5 + 6 * 0.15625 - 2 * 0.046875 * 7)]
    [InlineData("CUBICSPLINE", 3, 6)]
    public void Keys_are_interpolated_and_held_at_both_ends(string mode, double time, double x)
    {
        float[] values = mode == "CUBICSPLINE" ? [99, 2, 5, 7, 6, 99] : [2, 6];
        int output = _file.Floats("VEC3", [.. values.SelectMany(value => new[] { value, 0, 0 })]);

        var model = _file.Read($"'animations': [{Animation(0, "translation", output, mode)}]");

        AssertNear(new(x, 0, 0), model.At(time).Objects[0].Transform.Origin);
        Assert.Equal((3, Transform.Identity), (model.Duration, model.Objects[0].Transform));
    }

    [Fact]
    public void A_rotation_takes_the_short_way_at_an_even_pace_and_carries_its_children()
    {
        int turn = _file.Floats("VEC4", 0, 0, 0, 1, 0, 0, -MathF.Sqrt(0.75f), -0.5f);

        var model = _file.Read($$"""
            'nodes': [{'children': [1]}, {'mesh': 0}, {'mesh': 0}], 'animations': [{{Animation(0, "rotation", turn)}}]
            """);

        var posed = model.At(1.5).Objects;
        AssertNear(new(Math.Sqrt(0.75), 0.5, 0), posed[0].Transform.X);
        Assert.Equal([true, false], model.Objects.Select(item => item.IsAnimated));
        Assert.Same(model.Objects[0].Mesh, posed[0].Mesh);
        Assert.Same(model.Objects[1], posed[1]);
    }

    [Fact]
    public void Animations_play_together_unless_they_drive_the_same_thing()
    {
        int first = _file.Floats("VEC3", 1, 1, 1, 2, 2, 2), second = _file.Floats("VEC3", 5, 5, 5, 7, 7, 7);
        string[] all =
            [Animation(0, "scale", first), Animation(0, "scale", second), Animation(0, "translation", second)];

        var transform = _file.Read($"'animations': [{string.Join(',', all)}]").At(3).Objects[0].Transform;

        Assert.Equal(new(9, 7, 7), transform.Point(new(1, 0, 0)));
        Assert.Contains("animations[1]: this is not played", Assert.Single(_file.Warnings));
    }

    [Theory]
    [InlineData("", 2.0)]
    [InlineData(", {'camera': 0, 'translation': [7, 0, 0]}", 7.0)]
    [InlineData(", {'camera': 0}", null, ", 'children': [1]")]
    public void A_moving_camera_is_used_only_if_it_is_the_only_one(string other, double? x, string children = "")
    {
        int path = _file.Floats("VEC3", 1, 0, 0, 2, 0, 0);

        var model = _file.Read($$"""
            'cameras': [{'type': 'perspective', 'perspective': {'yfov': 1} }],
            'nodes': [{'mesh': 0, 'camera': 0{{children}} }{{other}}],
            'animations': [{{Animation(0, "translation", path)}}]
            """);

        Assert.Equal(x, model.At(3).Camera?.Position.X);
        Assert.Equal(other.Length > 0 ? 1 : 0, _file.Warnings.Count);
    }

    [Fact]
    public void Morph_targets_add_by_their_default_weights_and_then_by_their_keys()
    {
        _file.Floats("VEC3", 0, 0, 4, 0, 0, 0, 0, 0, 0);
        _file.Floats("VEC3", 8, 0, 0, 0, 0, 0, 0, 0, 0);
        int weights = _file.Floats("SCALAR", 0, 0, 1, 0.5f);

        var model = _file.Read($$"""
            'meshes': [{'weights': [0.25, 0], 'primitives': [
              {'attributes': {'POSITION': 0}, 'targets': [{'POSITION': 2}, {'POSITION': 3}]}]}],
            'animations': [{{Animation(0, "weights", weights)}}]
            """);

        Assert.Equal(new(0, 0, 1), model.Objects[0].Mesh.Positions[0]);
        Assert.Equal(new(2, 0, 2), model.At(2).Objects[0].Mesh.Positions[0]);
        Assert.True(model.Objects[0].IsAnimated);
    }

    [Fact]
    public void A_skin_blends_its_joints_and_ignores_its_own_node()
    {
        var model = Skinned("{'children': [2]}");

        Assert.Equal([new(0, 0, 0), new(1, 0, 0), new(0, 1, 0)], Corners(model));
        Assert.Equal([new(0, 0, 0), new(1, 0, 2), new(0, 1, 4)], Corners(model.At(3)));
        Assert.Same(model.Objects[0].Mesh.Rest, model.At(3).Objects[0].Mesh.Rest);
    }

    [Fact]
    public void A_mirrored_skeleton_says_so_in_its_transform()
    {
        var model = Skinned("{'children': [2], 'scale': [1, -1, 1]}");

        Assert.Equal([new(0, 0, 0), new(1, 0, 0), new(0, -1, 0)], Corners(model));
        Assert.True(model.Objects[0].Transform.Determinant < 0);
    }

    private static string Animation(int node, string path, int output, string mode = "LINEAR") => $$"""
        {'channels': [{'sampler': 0, 'target': {'node': {{node}}, 'path': '{{path}}'} }],
         'samplers': [{'input': 1, 'output': {{output}}, 'interpolation': '{{mode}}'}]}
        """;

    private static IEnumerable<Vec3> Corners(Model model) =>
        model.Objects[0].Mesh.Positions.Select(model.Objects[0].Transform.Point);

    private Model Skinned(string root)
    {
        _file.Shorts("VEC4", 0, 77, 0, 0, 0, 1, 0, 0, 1, 0, 0, 0);
        _file.Floats("VEC4", 1, 0, 0, 0, 0.25f, 0.25f, 0, 0, 1, 0, 0, 0);
        float[] axes = [1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1, 0];
        _file.Floats("MAT4", [.. axes, 0, 0, 0, 1, .. axes, 0, -1, 0, 1]);
        int lift = _file.Floats("VEC3", 0, 1, 0, 0, 1, 4);
        return _file.Read($$"""
            'meshes': [{'primitives': [{'attributes': {'POSITION': 0, 'JOINTS_0': 2, 'WEIGHTS_0': 3} }]}],
            'nodes': [{'mesh': 0, 'skin': 0, 'translation': [50, 0, 0]}, {{root}}, {'translation': [0, 1, 0]}],
            'skins': [{'joints': [1, 2], 'inverseBindMatrices': 4}],
            'animations': [{{Animation(2, "translation", lift)}}]
            """);
    }
}
