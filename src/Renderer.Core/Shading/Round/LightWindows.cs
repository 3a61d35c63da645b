using Renderer.Core.Geometry;
using Renderer.Core.Scenes;

namespace Renderer.Core.Shading.Round;

/// <summary>
/// A scene's lights as the analytic methods take them: polygons and points. A sphere or the sun becomes <i>windows</i>,
/// polygons that every ray to it passes through once, after all that could block it.
/// </summary>
internal sealed class LightWindows
{
    // In radii of the scene. A ray can aim at a point so far that rounding hides the parallax; planes cannot.
    private const double FarForRays = 1L << 50, FarForPlanes = 1 << 16;

    private readonly int[] _firsts;

    /// <summary>Places the windows, for a method that casts rays to a point light or one that builds a mesh.</summary>
    public LightWindows(Scene scene, TriangleSoup soup, bool forMesh)
    {
        (Lights, _firsts) = (scene.Lights, new int[scene.Lights.Count + 1]);
        var bounds = Lights.Any(light => light is SunLight) ? Reach(scene) : default;
        List<Light> emitters = [];
        foreach (var (index, light) in Lights.Index())
        {
            emitters.AddRange(light switch
            {
                SunLight { IsUp: false } => [],
                SunLight { IsHard: true } sun => [SunWindow.Point(sun, bounds, forMesh ? FarForPlanes : FarForRays)],
                SunLight sun => [SunWindow.Of(sun, bounds)],
                SphereLight sphere => new SphereHull(sphere, scene.Objects, soup.Tolerance).Faces()
                    .Select(Light (face) => new AreaLight(sphere.Name, face, sphere.Radiance)),
                _ => [light],
            });
            _firsts[index + 1] = emitters.Count;
        }
        Emitters = emitters;
    }

    /// <summary>The scene's own.</summary>
    public IReadOnlyList<Light> Lights { get; }

    /// <summary>Area lights and point lights.</summary>
    public IReadOnlyList<Light> Emitters { get; }

    /// <summary>Where a light's <see cref="Emitters"/> are.</summary>
    public (int First, int Count) Of(int light) => (_firsts[light], _firsts[light + 1] - _firsts[light]);

    /// <summary>
    /// A box around all that casts a shadow. It is the same in every frame, with room for a model whose extent was
    /// measured in only some of them.
    /// </summary>
    private static Bounds Reach(Scene scene) => scene.Objects.Aggregate(
        scene.Extent is { } extent ? extent.Grown(extent.Size / 4) : Bounds.Empty,
        (all, item) => all.Including(item.Mesh.BoundsUnder(item.Transform)));
}
