using Renderer.Core.Execution;
using Renderer.Core.Scenes;
using Renderer.Core.Shading;
using Renderer.Core.Tracing;

namespace Renderer.Shadows.Silhouettes;

/// <summary>What the exact method builds once for a scene, and all threads read.</summary>
internal sealed class SilhouetteScene
{
    public SilhouetteScene(IReadOnlyList<AreaLight> lights, TriangleSoup soup, Bvh casters, Workers workers, RenderStatistics statistics)
    {
        (Casters, Cut) = (casters, soup.Tolerance.LightPlane);
        Lights = [.. lights.Select(light => new LightFrame(light))];
        var mesh = statistics.Time("edges", () => new EdgeMesh(soup.Positions, soup.ShadowCasters(), workers));
        Wedges = statistics.Time("wedges", () => Array.ConvertAll(Lights, light => new LightWedges(mesh, light, Cut, workers)));
        statistics.Count("edges", mesh.Edges.Sum(run => (long)run.Length));
        statistics.Count("wedges", Wedges.Sum(wedges => (long)wedges.Edges.Length));
    }

    public LightFrame[] Lights { get; }

    public LightWedges[] Wedges { get; }

    public Bvh Casters { get; }

    /// <summary>The height in a light's frame below which nothing blocks it.</summary>
    public double Cut { get; }
}
