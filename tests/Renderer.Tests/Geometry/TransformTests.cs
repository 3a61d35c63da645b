using Renderer.Core.Geometry;

namespace Renderer.Tests.Geometry;

public class TransformTests
{
    [Fact]
    public void Scale_comes_first_then_turns_about_x_y_and_z_then_translation()
    {
        var transform = Transform.Compose(new(1, 2, 1), new(90, 90, 90), new(10, 20, 30));

        // (0, 2, 0) turns to +Z, then to +X, then to +Y.
        Assert.Equal(new Vec3(10, 22, 30), transform.Point(new(0, 1, 0)));
    }

    [Fact]
    public void Normals_stay_perpendicular_under_uneven_scale()
    {
        var transform = Transform.Compose(new(1, 5, -0.2), new(10, 20, 30), new(1, 2, 3));

        Assert.Equal(0, transform.Normal(new(1, 1, 1)).Dot(transform.Direction(new(1, -2, 1))), 1e-14);
    }
}
