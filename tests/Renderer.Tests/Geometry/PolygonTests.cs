using Renderer.Core.Geometry;

namespace Renderer.Tests.Geometry;

public class PolygonTests
{
    public static TheoryData<double, double> Places => new() { { 1, 0 }, { 1e-8, 0 }, { 1e8, 0 }, { 1, 1e6 } };

    [Theory]
    [MemberData(nameof(Places))]
    public void Crossings_are_found_where_exact_arithmetic_finds_them(double scale, double offset)
    {
        var random = new Random(1);
        for (int trial = 0; trial < 2000; trial++)
        {
            var place = Outlines.Placement(random, scale, offset);
            Vec2[] outline = [.. Enumerable.Range(0, random.Next(3, 8)).Select(_ => Outlines.GridPoint(random))];
            if (outline.Where((p, i) => p == outline[(i + 1) % outline.Length]).Any())
                continue;
            Vec3[] polygon = [.. outline.Select(p => place.Point(new(p.X, p.Y, 0)))];

            bool simple = !Polygon.IsCollinear(polygon) && new FlatPolygon(polygon).FindCrossing() is null;

            Assert.Equal(Outlines.IsSimple(outline), simple);
        }
    }

    [Theory]
    [MemberData(nameof(Places))]
    public void Warp_is_told_from_rounding_and_can_be_removed(double scale, double offset)
    {
        var random = new Random(2);
        for (int trial = 0; trial < 200; trial++)
        {
            var place = Outlines.Placement(random, scale, offset);
            Vec3[] flat = [.. Outlines.Simple(random).Select(p => place.Point(new(p.X, p.Y, 0)))];
            Vec3[] saddle = [.. new Vec3[] { new(0, 0, 1e-5), new(1, 0, -1e-5), new(1, 1, 1e-5), new(0, 1, -1e-5) }
                .Select(place.Point)];

            Assert.Equal(0, Polygon.Warp(flat));
            Assert.Equal(1e-5, Polygon.Warp(saddle) / scale, 1e-8);
            Assert.Equal(0, Polygon.Warp(Polygon.Planarized(saddle)));
        }
    }
}
