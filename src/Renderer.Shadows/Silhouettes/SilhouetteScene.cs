using Renderer.Core.Execution;
using Renderer.Core.Scenes;
using Renderer.Core.Tracing;

namespace Renderer.Shadows.Silhouettes;

/// <summary>What the exact method builds once for a scene, and all threads read.</summary>
internal sealed class SilhouetteScene
{
    private readonly LightWedges?[] _wedges;

    public SilhouetteScene(IReadOnlyList<Light> lights, TriangleSoup soup, Bvh casters, Workers workers, RenderStatistics statistics)
    {
        (Lights, Casters, Cut) = (lights, casters, soup.Tolerance.Coplanar);
        _wedges = new LightWedges?[lights.Count];
        if (!lights.OfType<AreaLight>().Any())
            return;

        var mesh = statistics.Time("edges", () => new EdgeMesh(soup.Positions, soup.ShadowCasters(), workers));
        _wedges = statistics.Time("wedges", () =>
            lights.Select(light => light is AreaLight area ? new LightWedges(mesh, new(area), Cut, workers) : null).ToArray());
        statistics.Count("edges", mesh.Edges.Sum(run => (long)run.Length));
        statistics.Count("wedges", _wedges.Sum(wedges => wedges?.Edges.LongLength ?? 0));
    }

    public IReadOnlyList<Light> Lights { get; }

    public Bvh Casters { get; }

    /// <summary>The height in a light's frame below which nothing blocks it.</summary>
    public double Cut { get; }

    /// <summary>Only area lights have wedges.</summary>
    public LightWedges WedgesOf(int light) => _wedges[light]!;
}
