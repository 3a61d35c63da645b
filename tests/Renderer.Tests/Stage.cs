using Renderer.Core.Geometry;
using Renderer.Core.Imaging;
using Renderer.Core.Rendering;
using Renderer.Core.Scenes;
using Renderer.Shadows;

namespace Renderer.Tests;

/// <summary>Small scenes built in code.</summary>
internal static class Stage
{
    public static Vec3 Up => new(0, 1, 0);

    public static SceneObject Floor => Face(Level(-4, 4, 0, -4, 4));

    /// <summary>A unit square of radiance 1, three units above the origin.</summary>
    public static AreaLight Lamp => Light(Level(-0.5, 0.5, 3, -0.5, 0.5));

    /// <summary>A horizontal rectangle that faces down.</summary>
    public static Vec3[] Level(double x0, double x1, double y, double z0, double z1) =>
        [new(x0, y, z0), new(x1, y, z0), new(x1, y, z1), new(x0, y, z1)];

    public static AreaLight Light(params Vec3[] vertices) => new("light", vertices, Rgb.Grey(1));

    /// <summary>A convex polygon.</summary>
    public static SceneObject Face(params Vec3[] vertices)
    {
        var fan = Enumerable.Range(1, vertices.Length - 2).Select(i => new Triangle(0, i, i + 1));
        return new("face", new(vertices, [.. fan]));
    }

    public static SceneObject Box(Vec3 min, Vec3 max) => new("box", Shapes.Box(min, max));

    public static Scene Of(Light light, params IEnumerable<SceneObject> objects) =>
        new() { Lights = [light], Objects = [.. objects] };

    public static Scene SeenBy(this Scene scene, Camera camera) => new()
    {
        Lights = scene.Lights,
        Objects = scene.Objects,
        Ambient = scene.Ambient,
        Background = scene.Background,
        Camera = camera,
    };

    public static IEnumerable<Vec3[]> Triangles(this Scene scene)
    {
        var soup = new TriangleSoup(scene);
        return soup.Triangles.Select(t => new[] { soup.Positions[t.A], soup.Positions[t.B], soup.Positions[t.C] });
    }

    /// <summary>Red irradiance.</summary>
    public static double[] Probe(this Scene scene, Sensor[] sensors, RenderOptions options = null) =>
        [.. new SceneRenderer(scene).Probe(sensors, options).Select(value => value.R)];

    public static Image Render(this Scene scene, RenderOptions options) =>
        new SceneRenderer(scene).Render(options).Image;

    public static double Between(this Random random, double low, double high) =>
        low + (high - low) * random.NextDouble();

    public static Vec3 Inside(this Random random, ConvexPolygon polygon)
    {
        double[] weights = Array.ConvertAll(polygon.Vertices, _ => Math.Pow(random.Between(0.1, 1), 3));
        Vec3 first = polygon.Vertices[0];
        return polygon.Vertices.Zip(weights)
            .Aggregate(first, (sum, v) => sum + (v.First - first) * (v.Second / weights.Sum()));
    }

    public static Vec3 InCube(this Random random, double reach) =>
        new(random.Between(-reach, reach), random.Between(-reach, reach), random.Between(-reach, reach));
}
