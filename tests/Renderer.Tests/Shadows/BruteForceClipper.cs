using Renderer.Core.Geometry;
using Renderer.Core.Rendering;
using Renderer.Core.Scenes;

namespace Renderer.Tests.Shadows;

/// <summary>
/// The slow, obvious answer: cut the shadow pyramid of every triangle out of the light, in space, and sum Lambert's
/// formula over the convex pieces that remain. It knows nothing of edges, levels, frames or rays.
/// </summary>
internal static class BruteForceClipper
{
    /// <summary>Red irradiance at a sensor.</summary>
    public static double Irradiance(Scene scene, Sensor sensor)
    {
        var soup = new TriangleSoup(scene);
        Vec3 normal = sensor.Normal.Normalized(), point = sensor.Position + normal * soup.Tolerance.Lift;
        var triangles = soup.ShadowCasters()
            .Select(t =>
                new[] { soup.Positions[t.A] - point, soup.Positions[t.B] - point, soup.Positions[t.C] - point });
        double cut = soup.Tolerance.Coplanar;
        return scene.Lights.Cast<AreaLight>().Sum(light =>
            light.Radiance.R * FormFactor([.. light.Vertices.Select(v => v - point)], normal, triangles, cut));
    }

    private static double FormFactor(Vec3[] light, Vec3 normal, IEnumerable<Vec3[]> triangles, double cut)
    {
        Vec3 facing = Polygon.VectorArea(light).Normalized();
        if (facing.Dot(light[0]) >= 0)
            return 0;

        // A fan's signed triangles add up to any simple polygon, so a concave light needs no triangulation.
        var pieces = Enumerable.Range(1, light.Length - 2)
            .Select(i => Keep([light[0], light[i], light[i + 1]], normal, 0))
            .ToList();
        foreach (var triangle in triangles)
        {
            var blocker = Keep(triangle, facing, -facing.Dot(light[0]) - cut);
            double turn = triangle[0].Dot((triangle[1] - triangle[0]).Cross(triangle[2] - triangle[0]));
            if (blocker.Length >= 3 && turn != 0)
                pieces = [.. pieces.SelectMany(piece => Subtract(piece, blocker, Math.Sign(turn)))];
        }
        return pieces.Sum(piece => Contour(piece, normal));
    }

    private static List<Vec3[]> Subtract(Vec3[] piece, Vec3[] blocker, int turn)
    {
        List<Vec3[]> outside = [];
        var rest = piece;
        for (int i = 0; i < blocker.Length; i++)
        {
            Vec3 inwards = blocker[i].Cross(blocker[(i + 1) % blocker.Length] - blocker[i]) * turn;
            if (inwards == default)
                continue;
            outside.Add(Keep(rest, -inwards, 0));
            rest = Keep(rest, inwards, 0);
        }
        return rest.Length < 3 ? [piece] : outside.FindAll(part => part.Length >= 3);
    }

    private static Vec3[] Keep(Vec3[] polygon, Vec3 normal, double offset)
    {
        List<Vec3> kept = [];
        for (int i = 0; i < polygon.Length; i++)
        {
            Vec3 a = polygon[i], b = polygon[(i + 1) % polygon.Length];
            double ha = normal.Dot(a) + offset, hb = normal.Dot(b) + offset;
            if (ha > 0)
                kept.Add(a);
            if (ha > 0 != hb > 0)
                kept.Add(a + (b - a) * (ha / (ha - hb)));
        }
        return [.. kept];
    }

    private static double Contour(Vec3[] piece, Vec3 normal) => piece.Select((a, i) =>
    {
        Vec3 b = piece[(i + 1) % piece.Length], cross = b.Cross(a);
        return cross.Length > 0 ? Math.Atan2(cross.Length, a.Dot(b)) * cross.Dot(normal) / cross.Length / 2 : 0;
    }).Sum();
}
