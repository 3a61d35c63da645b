using Renderer.Core.Execution;
using Renderer.Core.Scenes;
using Renderer.Shadows.Plans;
using Renderer.Shadows.Visibility;
using Renderer.Tests.Visibility;
using static Renderer.Tests.Plans.Towns;

namespace Renderer.Tests.Plans;

public class KnownCityTests
{
    private static readonly ViewRegion Window = new([new(Sights.Upright(-1, 1, 0.5, 1, 0))]);

    [Theory]
    [InlineData(4 + 1e-6, true)]
    [InlineData(4, false)]
    public void A_tower_shows_as_soon_as_it_rises_over_the_line_of_a_roof(double height, bool isVisible)
    {
        SceneObject[] street = [Stage.Box(new(-9, 0, 2), new(9, 2, 3)), Stage.Box(new(-1, 0, 6), new(1, height, 7))];

        Assert.Equal(isVisible, SeesLast(street, FunnelTest.Exact));
        Assert.Equal(isVisible, SeesLast(street, FunnelTest.Conservative));
    }

    [Theory]
    [InlineData("block", true)]
    [InlineData("stack", true)]
    [InlineData("panels", true)]
    [InlineData("eaves", true)]
    [InlineData("bridge", false)]
    [InlineData("stack with a gap", false)]
    [InlineData("sign on posts", false)]
    [InlineData("glass", false)]
    public void Only_what_is_closed_down_to_the_ground_hides(string screen, bool hides)
    {
        SceneObject[] parts = screen switch
        {
            "block" => [Slab(0, 3)],
            "stack" => [Slab(0, 0.5), Slab(0.5, 3, 4)],
            "panels" => [Stage.Face(Sights.Upright(-5, 5, 0, 0.3, 2)), Stage.Face(Sights.Upright(-4, 4, 0.2, 3, 2))],
            "eaves" => [Slab(0, 3), Slab(3, 3.2, 6)],
            "bridge" => [Slab(0.1, 3), Stage.Box(new(5, 0, 2), new(6, 3, 3)), Stage.Box(new(-6, 0, 2), new(-5, 3, 3))],
            "stack with a gap" => [Slab(0, 0.1), Slab(0.1 + 1e-6, 3)],
            "sign on posts" =>
                [Stage.Face(Sights.Upright(-5, 5, 0.1, 3, 2)), Stage.Face(Sights.Upright(0, 1, 0, 1, 2))],
            _ => [Slab(0, 3) with { CastsShadow = false }],
        };

        Assert.Equal(!hides, SeesLast([Stage.Floor, .. parts, Stage.Face(Sights.Upright(-1, 1, 0.5, 1, 6))]));

        static SceneObject Slab(double low, double high, double half = 5) =>
            Stage.Box(new(-half, low, 2), new(half, high, 3));
    }

    [Fact]
    public void A_room_shows_its_furniture_from_inside_and_not_from_above()
    {
        SceneObject[] house = [Stage.Box(new(-2, 0, -2), new(2, 2, 2)), Stage.Box(new(0, 0, 1), new(1, 1, 1.5))];

        Assert.True(SeesLast(house));
        Assert.False(SeesLast(house, from: new([], Point: new(0.5, 9, 0))));
    }

    [Fact]
    public void Two_sloping_walls_together_hide_what_the_conservative_test_keeps()
    {
        // Each eye is stopped by one wall or the other, but neither stops them all.
        SceneObject[] walls =
        [
            Stage.Face(new(-4, 0, 2), new(4, 0, 2), new(4, 4, 2)),
            Stage.Face(new(-4, 0, 4), new(4, 0, 4), new(-4, 6, 4)),
            Stage.Face(Sights.Upright(-0.01, 0.01, 0, 4.9, 8)),
        ];

        Assert.Equal((false, true), (SeesLast(walls), SeesLast(walls, FunnelTest.Conservative)));
    }

    [Fact]
    public void A_query_stops_at_its_budget()
    {
        var (soup, polygons) = Flatten(Make("blocks", new(0)));
        var city = new CityVisibility(soup, polygons, null, Threads(1)) { StepLimit = 50 };
        var plan = new FloorPlan(soup, polygons, Threads(1)) { StepLimit = 50 };

        Assert.Throws<BudgetExceededException>(() => city.From(Window, FunnelTest.Exact));
        Assert.Throws<BudgetExceededException>(() => plan.From(Window, 1));
    }

    private static bool SeesLast(SceneObject[] objects, FunnelTest test = FunnelTest.Exact, ViewRegion from = null)
    {
        var (soup, polygons) = Flatten(objects);
        return City(objects).From(from ?? Window, test)
            .Any(seen => soup.Parts[polygons[seen.Index].Triangle] == objects.Length - 1);
    }
}
