using Renderer.Core.Geometry;
using Renderer.Core.Scenes;
using Renderer.Shadows.Partitioning;
using Renderer.Shadows.Visibility;
using Renderer.Tests.Shadows;
using static Renderer.Tests.Visibility.Sights;

namespace Renderer.Tests.Visibility;

public class VisibleSetPropertyTests
{
    private const int Seeds = 2;

    public static TheoryData<string> Kinds => RandomScenes.Kinds;

    [Theory]
    [MemberData(nameof(Kinds))]
    public void A_set_holds_all_that_rays_find_and_each_member_has_a_clear_ray(string kind)
    {
        for (int seed = 0; seed < Seeds; seed++)
        {
            var scene = RandomScenes.Make(kind, seed).Scene;
            var (visibility, source) = (Prepare(scene), SourceOf(scene));
            AssertExact(visibility, source.Vertices, visibility.From(source), 200);
            AssertExact(visibility, [source.Center], visibility.From(source.Center), 200);
        }
    }

    [Theory]
    [MemberData(nameof(Kinds))]
    public void A_source_that_lies_on_a_face_of_the_scene_is_no_exception(string kind)
    {
        for (int seed = 0; seed < Seeds; seed++)
        {
            var visibility = Prepare(RandomScenes.Make(kind, seed).Scene);
            var face = visibility.Polygons[new Random(seed).Next(1, visibility.Polygons.Length)].Shape;
            var source = seed % 2 == 0 ? face : face.Reversed();
            AssertExact(visibility, source.Vertices, visibility.From(source), 100);
        }
    }

    [Theory]
    [InlineData("lattice", 1e-8, 0)]
    [InlineData("lattice", 1e8, 3)]
    [InlineData("lattice", 1, 1e6)]
    [InlineData("solids", 1e-3, 1e4, 5)] // With seed 6, a ray grazes an occluder that takes too few lines.
    [InlineData("crumpled", 1e5, 10)]
    public void A_set_survives_rigid_motion_scale_and_order(string kind, double scale, double offset, int first = 0)
    {
        for (int seed = first; seed < first + Seeds; seed++)
        {
            var (random, scene) = (new Random(seed), RandomScenes.Make(kind, seed).Scene);
            var motion = Transform.Compose(new(scale, scale, scale), random.InCube(180), random.InCube(offset * scale));
            Vec3[][] faces = [.. scene.Triangles().Where(face => Polygon.VectorArea(face).Length > 1e-6)];
            int[] order = [.. Enumerable.Range(0, faces.Length)], shuffled = [.. order];
            random.Shuffle(shuffled);

            Assert.Equal(Seen(order, Transform.Identity), Seen(shuffled, motion));

            (int, Side)[] Seen(int[] indices, Transform place)
            {
                var moved = Prepare(
                    new() { Objects = [.. indices.Select(i => Stage.Face([.. faces[i].Select(place.Point)]))] });
                var set = moved.From(new ConvexPolygon([.. SourceOf(scene).Vertices.Select(place.Point)]));
                return [.. set.Select(polygon => (indices[moved.Polygons[polygon.Index].Triangle], polygon.Sides))
                    .Order()];
            }
        }
    }

    [Fact]
    public void Sets_and_witnesses_are_the_same_at_any_thread_count()
    {
        var scene = RandomScenes.Make("solids", 7).Scene;

        Assert.Equal<VisiblePolygon>(Prepare(scene, 1).From(SourceOf(scene)), Prepare(scene, 5).From(SourceOf(scene)));
    }

    private static ConvexPolygon SourceOf(Scene scene) =>
        ScenePolygon.PiecesOf((AreaLight)scene.Lights[0], new TriangleSoup(scene).Tolerance)[0];
}
