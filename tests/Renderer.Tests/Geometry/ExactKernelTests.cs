using System.Numerics;
using Renderer.Core.Geometry;
using Renderer.Core.Geometry.Exact;

namespace Renderer.Tests.Geometry;

public sealed class ExactKernelTests
{
    private readonly ExactKernel _kernel = new();

    [Theory]
    [InlineData(0.1, -1e12, 0)]
    [InlineData(double.Epsilon, 1, -1e-310)]
    [InlineData(4, 1024, double.MaxValue)]
    public void A_double_becomes_integers_and_comes_back_unchanged(double x, double y, double z) =>
        Assert.Equal(new(x, y, z), Homogeneous.Of(new(x, y, z)).Round());

    [Fact]
    public void Rounding_gives_the_nearest_double_however_the_point_is_scaled()
    {
        var random = new Random(1);
        for (int i = 0; i < 2000; i++)
        {
            long x = random.NextInt64(-1L << 53, 1L << 53), y = random.Next(), w = random.NextInt64(1, 1L << 53);
            var scaled = new Homogeneous(x, y, 0, w) * BigInteger.Pow(random.Next(1, 1000), random.Next(40));
            Assert.Equal(new((double)x / w, (double)y / w, 0), scaled.Round());
        }
    }

    [Fact]
    public void A_point_one_bit_off_a_plane_is_on_the_right_side()
    {
        // The plane x = y, with its front towards x, from points that make doubles cancel badly.
        var plane = Plane(new(12.1, 12.1, 0.3), new(24.7, 24.7, 0.1), new(17.3, 17.3, 9.9));
        for (int i = 0; i < 16; i++)
        {
            for (int j = 0; j < 16; j++)
            {
                var point = _kernel.Point(new(0.5 + Math.ScaleB(i, -53), 0.5 + Math.ScaleB(j, -53), 0.7));
                Assert.Equal(i > j ? Side.Front : i < j ? Side.Back : Side.On, _kernel.SideOf(point, plane));
            }
        }
    }

    [Theory]
    [InlineData(1e-200)]
    [InlineData(1e-8)]
    [InlineData(1)]
    [InlineData(1e8)]
    public void Planes_through_one_point_meet_in_it_and_the_filter_never_says_otherwise(double scale)
    {
        var random = new Random(2);
        for (int i = 0; i < 300; i++)
        {
            var hub = random.InCube(scale);
            var beside = hub with { X = Math.BitIncrement(hub.X) };
            Vec3 a = random.InCube(scale), b = random.InCube(scale);
            // Ever more nearly parallel, so that the estimate ranges from sharp to useless.
            double spread = scale * Math.Pow(10, -(i % 13));
            ExactPlane first = Through(hub), second = Through(hub), third = Through(hub), fourth = Through(hub);
            var near = Through(beside);

            Assert.Equal(Side.On, _kernel.SideOf(_kernel.Meet(first, second, third), fourth));
            Assert.Equal(
                near.Exact.Dot(Homogeneous.Of(hub)).Sign > 0 ? Side.Front : Side.Back,
                _kernel.SideOf(_kernel.Meet(first, second, third), near));
            Assert.Equal(hub, _kernel.Round(_kernel.Meet(third, second, first)));

            ExactPlane Through(Vec3 point) => Plane(point, a + random.InCube(spread), b + random.InCube(spread));
        }
    }

    [Fact]
    public void Integers_are_needed_only_for_ties_that_the_construction_does_not_explain()
    {
        var plane = Plane(new(0, 0, 0.1), new(1, 0, 0.1), new(0, 1, 0.1));

        Assert.Equal(Side.Front, _kernel.SideOf(_kernel.Point(new(0, 0, 1)), plane));
        Assert.Equal(Side.On, _kernel.SideOf(_kernel.Point(new(1, 0, 0.1)), plane));
        Assert.Equal(Side.On, _kernel.SideOf(_kernel.Point(new(7, 3, 0.1)), plane));
        Assert.Equal((3, 1), (_kernel.Tests, _kernel.ExactTests));
    }

    [Fact]
    public void Equal_planes_are_one_object_and_points_on_a_line_make_none()
    {
        var plane = Plane(new(1, 0, 0), new(0, 1, 0), new(0, 0, 1));

        Assert.Same(plane.Flipped, Plane(new(0.5, 0.5, 0), new(3, -2, 0), new(0, 0.25, 0.75)));
        Assert.Null(Plane(new(0, 0, 0), new(1, 2, 3), new(2, 4, 6)));
    }

    private ExactPlane Plane(Vec3 a, Vec3 b, Vec3 c) =>
        _kernel.Plane(_kernel.Point(a), _kernel.Point(b), _kernel.Point(c));
}
