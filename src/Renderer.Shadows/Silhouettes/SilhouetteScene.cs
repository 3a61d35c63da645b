using Renderer.Core.Geometry;
using Renderer.Core.Scenes;
using Renderer.Core.Shading;
using Renderer.Core.Tracing;

namespace Renderer.Shadows.Silhouettes;

/// <summary>What the exact method builds for a scene, and all threads read.</summary>
/// <param name="Lights">The lights.</param>
/// <param name="Still">The objects without keyframes.</param>
/// <param name="Moving">
/// The others, if any. A frame that is rendered alone is divided the same way, so that it gets the same bits.
/// </param>
/// <param name="Cut">The height in a light's frame below which nothing blocks it.</param>
internal sealed record SilhouetteScene(IReadOnlyList<Light> Lights, CasterGroup Still, CasterGroup? Moving, double Cut)
{
    /// <summary>In world space, from a point of a light's frame to just short of a spot of its square.</summary>
    public (Vec3 Origin, Vec3 Reach) RayTo(LightFrame light, Vec3 point, Vec2 spot)
    {
        Vec3 target = new(spot.X * light.HalfSize.X, spot.Y * light.HalfSize.Y, 0);
        return (light.PointToWorld(point), light.DirectionToWorld((target - point) * Math.Max(0, 1 - Cut / point.Z)));
    }

    public LightFrame FrameOf(int light) => Still.Wedges[light]!.Frame;

    /// <summary>
    /// Fills <paramref name="kept"/> with the wedges that may touch a cluster, and counts them. Moving edges are
    /// numbered after the others.
    /// </summary>
    public int Cull(int light, in ClusterBounds cluster, WedgeList kept)
    {
        var still = Still.Wedges[light]!;
        int stills = still.Cull(cluster, kept, 0), all = Moving?.Wedges[light]!.Cull(cluster, kept, stills) ?? stills;
        kept.Renumber(stills, all, still.Edges.Length);
        return all;
    }

    /// <summary>Whether a segment is blocked. <paramref name="last"/> remembers a blocker in each group.</summary>
    public bool IsBlocked(in Vec3 origin, in Vec3 reach, ref (int Still, int Moving) last) =>
        Still.Tree.IsBlocked<WatertightTest>(origin, reach, ref last.Still)
        || (Moving is not null && Moving.Tree.IsBlocked<WatertightTest>(origin, reach, ref last.Moving));
}
