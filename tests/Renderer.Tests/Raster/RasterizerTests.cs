using Renderer.Core.Geometry;
using Renderer.Core.Imaging;
using Renderer.Core.Raster;
using Renderer.Core.Scenes;
using static Renderer.Tests.Stage;

namespace Renderer.Tests.Raster;

public class RasterizerTests
{
    [Theory, InlineData(null), InlineData(3.0)]
    public void Depth_is_that_of_the_nearest_ray_hit_even_with_triangles_around_the_eye(double? orthographicHeight)
    {
        for (int seed = 0; seed < 8; seed++)
        {
            var random = new Random(seed);
            var triangles = Enumerable.Range(0, 40).Select(i => (Center: random.InCube(2), Size: i % 4 == 0 ? 3 : 0.4))
                .Select(t => Enumerable.Range(0, 3).Select(_ => t.Center + random.InCube(t.Size)).ToArray())
                .ToArray();
            var camera = new Camera(random.InCube(1), random.InCube(3), Up)
            {
                FieldOfView = 100,
                OrthographicHeight = orthographicHeight,
            };
            var depth = Of(Lamp, triangles.Select(Face)).SeenBy(camera)
                .Render(new() { Width = 70, Height = 41, Pass = RenderPass.Depth });

            Vec3 forward = (camera.LookAt - camera.Position).Normalized();
            Vec3 right = forward.Cross(Up).Normalized(), up = right.Cross(forward);
            double half = orthographicHeight / 2 ?? Math.Tan(50 * Math.PI / 180);
            for (int pixel = 0; pixel < 70 * 41; pixel++)
            {
                Vec3 across = (right * (2 * (pixel % 70) + 1 - 70) + up * (41 - 2 * (pixel / 70) - 1)) * (half / 41);
                var (origin, direction) = orthographicHeight is null
                    ? (camera.Position, forward + across)
                    : (camera.Position + across, forward);
                double expected = triangles.Select(t => Distance(origin, direction, t))
                    .Where(t => t > 0).DefaultIfEmpty().Min();
                Assert.Equal(expected, depth[pixel % 70, pixel / 70].R, 1e-6 * expected);
            }
        }
    }

    [Theory, InlineData(1), InlineData(16)]
    public void No_sample_falls_through_a_closed_mesh_even_when_it_is_on_an_edge_or_a_vertex(int antialias)
    {
        foreach (var target in new Vec3[] { new(0, 1, 0), new(1, 0, 0), new(1, 1, 1) })
        {
            var scene = new Scene
            {
                Objects = [new("sphere", Shapes.Sphere(default, 1, 200)) { Material = new(Rgb.Grey(1)) }],
                Ambient = Rgb.Grey(1),
                Camera = new(default, target, new(0, 0, 1)) { FieldOfView = 90 },
            };

            var image = scene.Render(new() { Width = 101, Height = 101, Antialias = antialias });
            Assert.All(image.Values.ToArray(), value => Assert.Equal(1, value));
        }
    }

    [Fact]
    public void Coverage_adds_up_to_a_triangles_area()
    {
        Vec3[] corners = [new(-13.3, -9.1, 0), new(17.2, -3.4, 0), new(2.6, 14.9, 0)];
        var scene = new Scene
        {
            Objects = [Face(corners) with { Material = new(Rgb.Grey(1)) }],
            Ambient = Rgb.Grey(1),
            Camera = new(new(0, 0, 1), default, Up) { OrthographicHeight = 40 },
        };
        float[] values = scene.Render(new() { Width = 40, Height = 40 }).Values.ToArray();

        Assert.Equal(Polygon.VectorArea(corners).Length, values.Sum() / 3, 0.5);
        Assert.True(values.Distinct().Count() >= 15);
    }

    [Theory, InlineData(1), InlineData(2), InlineData(7), InlineData(16), InlineData(256)]
    public void Each_sample_has_its_own_row_and_column(int count)
    {
        var pattern = SamplePattern.Hammersley(count);

        Assert.Equal(Enumerable.Range(0, count), pattern.Select(p => (int)(p.X * count)).Order());
        Assert.Equal(Enumerable.Range(0, count), pattern.Select(p => (int)(p.Y * count)).Order());
    }

    private static double Distance(Vec3 origin, Vec3 direction, Vec3[] triangle)
    {
        Vec3 normal = Polygon.VectorArea(triangle);
        double t = normal.Dot(triangle[0] - origin) / normal.Dot(direction);
        Vec3 hit = origin + direction * t;
        bool isInside = Enumerable.Range(0, 3)
            .All(i => (triangle[(i + 1) % 3] - triangle[i]).Cross(hit - triangle[i]).Dot(normal) >= 0);
        return isInside ? t : 0;
    }
}
