using Renderer.Core.Execution;
using Renderer.Core.Geometry;
using Renderer.Core.Scenes;
using Renderer.Shadows.Partitioning;
using Renderer.Shadows.Visibility;

namespace Renderer.Shadows.Meshing;

/// <summary>What the mesh method builds once for a scene: a discontinuity mesh for each convex piece of each light.</summary>
internal sealed class MeshScene
{
    /// <summary>Builds the meshes. <paramref name="isLeftOut"/> lets tests show that each kind of event is needed.</summary>
    public MeshScene(PolygonScene scene, Budgets budgets, Workers workers, RenderStatistics statistics, Predicate<Discontinuity>? isLeftOut = null)
    {
        Polygons = scene;
        var visibility = statistics.Time("visible_sets", () => new RegionVisibility(scene.Soup, scene.Tree.Polygons, workers));
        List<Tile> tiles = [];
        Meshes = [.. scene.Pieces.Select((pieces, light) => Array.ConvertAll(pieces, piece =>
        {
            Vec3 position = scene.Lights[light].Vertices[0];
            var seen = statistics.Time("visible_sets", () => piece is null ? visibility.From(position) : visibility.From(piece));
            statistics.Count("visible_polygons", seen.Length);
            return statistics.Time("tiles", () => new LightMesh(new(scene.Frames[light], piece, position), seen, scene.Tree, tiles, workers));
        }))];

        long tests = 0, faces = 0;
        statistics.Time("events_and_faces", () => workers.For(tiles.Count, () => 0, (_, i) =>
        {
            var blockers = new Blockers(tiles[i].Light, tiles[i].Shape, tiles[i].Blockers, scene.Tree.Epsilon);
            var events = EventFinder.Find(blockers, count => Spend(budgets.Events, ref tests, count));
            events.RemoveAll(isLeftOut ?? (_ => false));
            statistics.Count("straight_events", events.Count(found => found.Kind != EdgeMark.ThreeEdges));
            statistics.Count("conic_chords", events.Count(found => found.Kind == EdgeMark.ThreeEdges));
            tiles[i].Mesh(blockers, events, () => Spend(budgets.Faces, ref faces, 1));
        }));
        statistics.Count("mesh_tiles", tiles.Count);
        statistics.Count("event_tests", tests);
        statistics.Count("mesh_faces", faces);

        void Spend(Budget budget, ref long spent, long amount)
        {
            workers.Cancellation.ThrowIfCancellationRequested();
            budget.Check(Interlocked.Add(ref spent, amount));
        }
    }

    public PolygonScene Polygons { get; }

    /// <summary>By light and piece.</summary>
    public LightMesh[][] Meshes { get; }

    /// <summary>What the border between two faces is, on the polygon of a triangle.</summary>
    public EdgeMark MarkOf(int triangle, Vec3 from, Vec3 to)
    {
        int polygon = Polygons.PolygonOf[triangle];
        var shape = Polygons.Tree.Polygons[polygon].Shape;
        return Meshes.SelectMany(pieces => pieces).Select(mesh => mesh.EventAlong(polygon, from, to)).FirstOrDefault(mark => mark is not null)
            ?? (Enumerable.Range(0, shape.Vertices.Length).Any(i => shape.Fence(i).SideOf([from, to], 16 * Polygons.Tree.Epsilon) == Side.On)
                ? EdgeMark.Boundary
                : EdgeMark.Inner);
    }
}
