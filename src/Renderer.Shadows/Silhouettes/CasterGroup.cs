using Renderer.Core.Execution;
using Renderer.Core.Geometry;
using Renderer.Core.Scenes;
using Renderer.Core.Tracing;

namespace Renderer.Shadows.Silhouettes;

/// <summary>
/// The hierarchy, edges and wedges of some of a scene's objects. Those that never move keep theirs from frame to frame.
/// </summary>
internal sealed class CasterGroup
{
    private readonly EdgeMesh? _mesh;

    /// <summary>Builds what <paramref name="earlier"/>, a group of the same triangles, does not already have.</summary>
    public CasterGroup(
        TriangleSoup soup,
        IReadOnlyList<Light> lights,
        CasterGroup? earlier,
        Workers workers,
        RenderStatistics statistics)
    {
        Tree = earlier?.Tree
            ?? statistics.Time("bvh", () => new Bvh(soup.Positions, soup.ShadowCasters(), soup.Bounds, workers));
        Lights = lights;
        Wedges = new LightWedges?[lights.Count];
        _mesh = earlier?._mesh;
        foreach (var (index, light) in lights.Index())
        {
            if (light is not AreaLight area)
                continue;
            var mesh = _mesh ??= statistics.Time(
                "edges", () => new EdgeMesh(soup.Positions, soup.ShadowCasters(), workers));
            var wedges = Wedges[index] = light.HasShapeOf(earlier?.Lights.ElementAtOrDefault(index))
                ? earlier!.Wedges[index]!
                : statistics.Time("wedges", () => new LightWedges(mesh, new(area), soup.Tolerance.Coplanar, workers));
            statistics.Count("wedges", wedges.Edges.Length);
        }
    }

    public Bvh Tree { get; }

    /// <summary>Built only if there is an area light.</summary>
    public EdgeMesh Mesh => _mesh!;

    /// <summary>By light; null for a point light.</summary>
    public LightWedges?[] Wedges { get; }

    private IReadOnlyList<Light> Lights { get; }

    /// <summary>At most the number of faces along a segment, and zero only if there is none.</summary>
    public int CountFaces(in Vec3 origin, in Vec3 reach)
    {
        var counter = new FaceCounter(Mesh.Positions, origin, reach);
        Tree.Traverse(origin, reach, ref counter);
        return counter.Count;
    }
}
