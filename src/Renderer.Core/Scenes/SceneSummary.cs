using Renderer.Core.Geometry;

namespace Renderer.Core.Scenes;

/// <summary>The size of a scene's surfaces, at rest. Lights and triangles without area do not count.</summary>
internal sealed record SceneSummary(long Triangles, double Area, Bounds Bounds)
{
    /// <summary>How many triangles were left out for having no area.</summary>
    public long Degenerate { get; init; }

    public static SceneSummary Of(Scene scene)
    {
        long triangles = 0, degenerate = 0;
        double area = 0;
        var bounds = Bounds.Empty;
        foreach (var item in scene.RestPose ?? scene.Objects)
        {
            var (positions, transform) = (item.Mesh.Positions, item.Transform);
            foreach (var triangle in item.Mesh.Triangles)
            {
                Vec3 a = positions[triangle.A], b = positions[triangle.B], c = positions[triangle.C];
                // Crossing before the transform keeps a zero exact, whatever the rotation.
                double twiceArea = transform.Normal((b - a).Cross(c - a)).Length;
                if (twiceArea == 0)
                {
                    degenerate++;
                    continue;
                }
                triangles++;
                area += twiceArea / 2;
                bounds = bounds.Including(Bounds.Of([transform.Point(a), transform.Point(b), transform.Point(c)]));
            }
        }
        return new(triangles, area, bounds) { Degenerate = degenerate };
    }
}
