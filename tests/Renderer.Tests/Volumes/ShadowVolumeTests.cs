using Renderer.Core.Execution;
using Renderer.Core.Geometry;
using Renderer.Core.Scenes;
using Renderer.Shadows.Volumes;

namespace Renderer.Tests.Volumes;

public sealed class ShadowVolumeTests
{
    private static SceneObject Square => Stage.Face(Stage.Level(-1, 1, -2, -1, 1));

    [Fact]
    public void A_square_casts_a_frustum_of_twelve_triangles()
    {
        var volume = Build(Square, Ground);

        // The far bound is at y = -4 - 16 / 4, where the square of side 2 has grown to 8.
        Assert.Equal(new(new(-12, -8, -12), new(12, 4, 12)), volume.FarBound);
        Assert.Equal(4 + 64 + 4 * 5 * Math.Sqrt(36 + 9), volume.Area, 1e-12);
        Assert.Equal(12, volume.Mesh.Triangles.Length);
    }

    [Fact]
    public void A_hidden_object_adds_to_the_separate_volumes_alone()
    {
        var alone = Build(Square, Ground);

        var both = Build(Square, Ground, Stage.Face(Stage.Level(-1, 1, -4, -1, 1)));

        Assert.Equal(alone.Area, both.Area, 1e-12);
        Assert.Equal(alone.Area + 4 + 16 + 4 * 3 * Math.Sqrt(16 + 1), both.SeparateArea, 1e-12);
    }

    [Fact]
    public void A_bulb_in_a_room_shadows_all_between_the_walls_and_the_far_bound()
    {
        var volume = Build(Stage.Box(new(-1, -3, -2), new(3, 1, 2)));

        Assert.Equal(6 * 4 * 4 + 6 * 6 * 6, volume.Area, 1e-12);
    }

    [Fact]
    public void Edges_that_cross_in_a_plane_through_the_light_leave_two_triangles_of_side()
    {
        // Seen from the light they share an edge, in z = 0, but each is the nearer for half of it.
        var one = Stage.Face(new(-1, -2, 0), new(2, -4, 0), new(0, -3, 1));
        var other = Stage.Face(new(-2, -4, 0), new(1, -2, 0), new(0, -3, -1));

        var faces = WrittenObj.Of(Build(one, other).Mesh).Faces.Where(face => face.All(corner => corner.Z == 0));

        var signedAreas = faces.Select(face => (face[1] - face[0]).Cross(face[2] - face[0]).Z / 2).Order();
        Assert.Equal([-4 / 3.0, 4 / 3.0], signedAreas, (a, b) => Math.Abs(a - b) < 1e-12);
    }

    [Fact]
    public void What_is_edge_on_or_flat_is_counted_and_hides_nothing()
    {
        var volume = Build(Stage.Floor, Stage.Face(new(0, 1, 0), new(1, 2, 0), new(2, 3, 0)));

        Assert.Equal((3, 3), (volume.Counts.Triangles, volume.Counts.EdgeOn));
        Assert.Empty(volume.Mesh.Triangles);
    }

    [Fact]
    public void Coincidences_leave_no_face_without_area()
    {
        for (int seed = 0; seed < 10; seed++)
        {
            var (light, objects) = AwkwardScenes.Make("lattice boxes", new(seed));
            var faces = WrittenObj.Of(ShadowVolume.Build(new(new() { Objects = objects }), light).Mesh).Faces;
            Assert.All(faces, face => Assert.True((face[1] - face[0]).Cross(face[2] - face[0]).Length > 1e-9));
        }
    }

    [Fact]
    public void Each_limit_stops_the_work_with_a_remedy()
    {
        var soup = new TriangleSoup(new() { Objects = [new("ball", Shapes.Sphere(new(0, 3, 0), 1, 8))] });
        (VolumeLimits, string)[] cases =
        [
            (new() { Triangles = 5 }, "triangles"), (new() { Fragments = 5 }, "fragments"),
            (new() { Splits = 5 }, "splits"), (new() { Faces = 5 }, "faces"),
            (new() { Steps = 5 }, "steps"), (new() { IntegerBytes = 5 }, "bytes"),
        ];

        foreach (var (limits, word) in cases)
        {
            var error = Assert.Throws<BudgetExceededException>(() => ShadowVolume.Build(soup, default, limits));
            Assert.Contains($"budget of 5 {word}", error.Message);
            Assert.Contains("casts_shadow: false", error.Message);
        }
    }

    [Fact]
    public void Cancellation_stops_the_work() => Assert.Throws<OperationCanceledException>(
        () => ShadowVolume.Build(new(new() { Objects = [Square] }), default, cancellation: new(canceled: true)));

    /// <summary>Fixes the far bound, and casts no shadow.</summary>
    private static SceneObject Ground => Stage.Face(Stage.Level(-8, 8, -4, -8, 8)) with { CastsShadow = false };

    private static ShadowVolume Build(params SceneObject[] objects) =>
        ShadowVolume.Build(new(new() { Objects = objects }), new Vec3(0, 0, 0));
}
