using Renderer.Core.Execution;
using Renderer.Core.Geometry;
using Renderer.Core.Scenes;
using Renderer.Shadows.Partitioning;
using Renderer.Shadows.Visibility;
using static Renderer.Tests.Stage;
using static Renderer.Tests.Visibility.Sights;

namespace Renderer.Tests.Visibility;

/// <summary>Constructed cases. Each is also tried turned, scaled and moved, where nothing is exact any more.</summary>
public class KnownSightsTests
{
    private static readonly Vec3[] Window = Upright(-0.5, 0.5, -0.5, 0.5, 0), Target = Upright(-0.5, 0.5, -0.5, 0.5, 6);

    private static readonly Transform[] Places =
    [
        Transform.Identity,
        Transform.Compose(new(1e-7, 1e-7, 1e-7), new(31, 77, -12), default),
        Transform.Compose(new(1e6, 1e6, 1e6), new(-8, 140, 63), new(3e9, -1e9, 2e9)),
    ];

    [Theory]
    [InlineData(1.0 / 3 + 1e-6, false)]
    [InlineData(1.0 / 3 - 1e-6, true)]
    public void Occluders_at_different_depths_fuse(double overlap, bool isSeen)
    {
        // To pass right of one and left of the other takes a slope of overlap / 2, and 1 / 6 is the most.
        double reach = overlap / 2;
        Assert.Equal(isSeen, Sees(Window, Target, Upright(-9, reach, -9, 9, 2), Upright(-reach, 9, -9, 9, 4)));
    }

    [Theory]
    [InlineData(1e-4, 0, true)]
    [InlineData(1e-4, 0.16, true)]
    [InlineData(1e-4, 0.26, false)]
    [InlineData(1e-6, 0.1, true)]
    [InlineData(0, 0, false)]
    public void Two_slits_are_open_if_they_have_width_and_line_up(double width, double shift, bool isSeen) =>
        Assert.Equal(isSeen, Sees(
            Window, Target, Upright(-50, 0, -50, 50, 2), Upright(width, 50, -50, 50, 2),
            Upright(-50, shift, -50, 50, 4), Upright(shift + width, 50, -50, 50, 4)));

    [Theory]
    [InlineData(1e-5, true)]
    [InlineData(0, false)]
    public void A_pinhole_among_four_boards_with_T_junctions_is_open_if_it_has_size(double size, bool isSeen) =>
        Assert.Equal(isSeen, Sees(
            Window, Target, Upright(-9, 0, -9, size, 3), Upright(0, 9, -9, 0, 3), Upright(size, 9, 0, 9, 3),
            Upright(-9, size, size, 9, 3)));

    [Theory]
    [InlineData(-0.0999, true)]
    [InlineData(-0.1001, false)]
    public void Three_skew_edges_close_together(double gap, bool isSeen)
    {
        // Boards at z = 2, 3 and 4 leave free n.p < gap, for normals n 120 degrees apart. Summed, the three conditions
        // are (n4 - n2).slope < 3 gap. That vector is (0, -sqrt 3), and the steepest slope in y is 0.3 / sqrt 3.
        double half = 3 * 0.3 / Math.Sqrt(3);
        Vec3[] Board(double z, double turn) =>
            [.. Upright(gap, 19, -19, 19, z).Select(Transform.Compose(new(1, 1, 1), new(0, 0, turn), default).Point)];
        Vec3[] source = Upright(-2, 2, -half, 0, 0), target = Upright(-2, 2, 0, half, 6);

        Assert.Equal(isSeen, Sees(source, target, Board(2, 120), Board(3, 0), Board(4, 240)));
        Assert.True(Sees(source, target, Board(2, 120), Board(4, 240)));
    }

    [Theory]
    [InlineData(0.999, true)]
    [InlineData(1.001, false)]
    public void Where_polygons_pass_through_each_other_depth_is_settled_point_by_point(double depth, bool isSeen)
    {
        // The slanting sheet is at z = 7 - depth along the target's edge x = 0.5, and nearer over the rest of it.
        Vec3[] sheet = [.. Upright(-3, 3, -9, 9, 0).Select(p => p with { Z = 7 - depth - (0.5 - p.X) })];

        Assert.Equal(isSeen, Sees(Window, Target, sheet));
    }

    [Fact]
    public void Polygons_in_one_plane_do_not_hide_each_other_and_the_source_s_plane_does_not_block()
    {
        Assert.True(Sees(Window, Target, Upright(-9, 9, -9, 9, 6), Target, Upright(-9, 9, -9, 9, 0)));
        Assert.False(Sees(Window, Upright(1, 2, 1, 2, 0)));
        Assert.False(Sees(Window, Upright(-1, 1, -1, 1, -1)));
    }

    [Fact]
    public void A_wall_through_the_source_is_seen_on_both_sides_and_what_casts_no_shadow_hides_nothing()
    {
        var wall = Face(new(0.1, -2, -2), new(0.1, 2, -2), new(0.1, 2, 2), new(0.1, -2, 2));
        var veil = Face(Upright(-9, 9, -9, 9, 3)) with { CastsShadow = false };

        var set = Prepare(new() { Objects = [wall, veil, Face(Target)] }).From(new ConvexPolygon(Window));

        Assert.Equal([Side.Both, Side.Back, Side.Back], set.Select(polygon => polygon.Sides));
    }

    [Theory]
    [InlineData(0.69, true)]
    [InlineData(0.72, false)]
    public void A_round_source_does_not_see_from_the_corners_of_its_bounds(double at, bool isSeen)
    {
        Vec3[] disk =
            [.. Enumerable.Range(0, 96).Select(i => new Vec3(double.CosPi(i / 48.0), double.SinPi(i / 48.0), 0))];
        // A board just off the source covers all of it but the part beyond x + y = 2 * at.
        Vec3[] board = [new(at + 9, at - 9, 1e-3), new(at - 9, at + 9, 1e-3), new(-9, -9, 1e-3)];

        Assert.Equal(isSeen, Sees(disk, Target, board));
    }

    [Fact]
    public void The_first_of_many_tiled_walls_hides_the_rest_at_a_cost_that_does_not_grow()
    {
        Assert.InRange(Steps(64), 0, 1.5 * Steps(4));

        static long Steps(int walls)
        {
            var visibility = Prepare(new()
            {
                Objects = [.. Enumerable.Range(0, 64 * walls)
                    .Select(i => Face(Upright(i % 8 - 4, i % 8 - 3, i / 8 % 8 - 4, i / 8 % 8 - 3, 4 + i / 64)))],
            });
            var budget = visibility.NewBudget();
            var set = visibility.From(new Source(new ConvexPolygon(Window), visibility.Soup), budget);
            Assert.Equal(Enumerable.Range(0, 64), set.Select(polygon => polygon.Index));
            return budget.Spent;
        }
    }

    [Fact]
    public void A_query_stops_at_its_budget_and_when_it_is_cancelled()
    {
        var soup = new TriangleSoup(new() { Objects = [new("ball", Shapes.Sphere(new(0, 0, 3), 1, 12))] });
        using var cancellation = new CancellationTokenSource();
        var visibility =
            new RegionVisibility(soup, ScenePolygon.Of(soup), new(2, cancellation.Token)) { StepLimit = 100 };

        var error = Assert.Throws<BudgetExceededException>(() => visibility.From(new ConvexPolygon(Window)));
        Assert.Contains("100 steps; use a smaller region", error.Message);
        cancellation.Cancel();
        Assert.Throws<OperationCanceledException>(() => visibility.From(new ConvexPolygon(Window)));
    }

    /// <summary>
    /// Asserts that the set and the query between regions agree, with witnesses, wherever the scene is.
    /// </summary>
    private static bool Sees(Vec3[] source, Vec3[] target, params Vec3[][] occluders)
    {
        return Assert.Single(Places.Select(SeesAt).Distinct());

        bool SeesAt(Transform place)
        {
            var objects = occluders.Prepend(target).Select(outline => Face(outline) with { Transform = place });
            var visibility = Prepare(new() { Objects = [.. objects] });
            var from = new ConvexPolygon([.. source.Select(place.Point)]);
            var set = visibility.From(from);
            AssertExact(visibility, from.Vertices, set, 0);
            bool isSeen = set is [{ Index: 0 }, ..];
            var between = visibility.Between(new([from]), ViewRegion.BothSidesOf([visibility.Polygons[0].Shape]));
            Assert.Equal((isSeen, isSeen), (between.IsVisible, between.Witness.HasValue));
            return isSeen;
        }
    }
}
