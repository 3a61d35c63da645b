using Renderer.Core.Execution;
using Renderer.Core.Geometry;
using Renderer.Core.Rendering;
using Renderer.Core.Scenes;
using Renderer.Core.Shading;
using Renderer.Shadows.Partitioning;
using Renderer.Shadows.Visibility;

namespace Renderer.Shadows.Meshing;

/// <summary>
/// What the mesh method builds for a scene: a discontinuity mesh for each convex piece of each light.
/// </summary>
internal sealed class MeshScene
{
    private readonly List<Tile> _tiles = [];
    private readonly RegionVisibility _visibility;

    /// <summary>Builds the meshes.</summary>
    /// <param name="scene">The polygons and the lights.</param>
    /// <param name="earlier">Of the same polygons. Lights that have not moved keep their meshes.</param>
    /// <param name="mesher">Meshes tiles.</param>
    public MeshScene(PolygonScene scene, MeshScene? earlier, TileMesher mesher)
    {
        var (workers, statistics) = (mesher.Workers, mesher.Statistics);
        (Polygons, PolygonOf) = (scene, scene.PolygonOf);
        _visibility = earlier?._visibility
            ?? statistics.Time("visible_sets", () => new RegionVisibility(scene.Soup, scene.Tree.Polygons, workers));
        Meshes = [.. scene.Lights.Select(MeshesOf)];
        mesher.Mesh(_tiles);

        LightMesh[] MeshesOf(Light light, int index) =>
            light.HasShapeOf(earlier?.Polygons.Lights.ElementAtOrDefault(index))
                ? earlier!.Meshes[index]
                : Array.ConvertAll(scene.Pieces[index], piece => Divide(scene.Frames[index], piece, light.Vertices[0]));

        LightMesh Divide(LightFrame? frame, ConvexPolygon? piece, Vec3 position)
        {
            var light = new Emitter(frame, piece, position);
            var seen = statistics.Time("visible_sets", () => SeenFrom(piece, position));
            statistics.Count("visible_polygons", seen.Length);
            return statistics.Time("tiles", () => new LightMesh(light, seen, scene.Tree, _tiles, workers));
        }
    }

    /// <summary>
    /// Adds a frame's moving objects to the meshes of its still ones. The result lights triangles of the frame, but no
    /// sensors.
    /// </summary>
    public MeshScene(MeshScene still, TriangleSoup frame, TileMesher mesher)
    {
        (Polygons, _visibility) = (still.Polygons, still._visibility);
        var moving = frame.Subset(animated: true);
        var movingPolygonOf = new int[moving.Triangles.Length];
        var polygons = ScenePolygon.Of(moving, movingPolygonOf);
        mesher.Budgets.Polygons.Check(Polygons.Tree.Polygons.Length + polygons.Length);

        PolygonOf = new int[frame.Triangles.Length];
        for (int triangle = 0, stills = 0, movers = 0; triangle < PolygonOf.Length; triangle++)
        {
            PolygonOf[triangle] = !frame.Objects[frame.Parts[triangle]].IsAnimated ? still.PolygonOf[stills++]
                : movingPolygonOf[movers++] is var index and >= 0 ? Polygons.Tree.Polygons.Length + index
                : -1;
        }

        Mover[] objects =
        [
            .. polygons.GroupBy(polygon => moving.Parts[polygon.Triangle])
                .Select(part => new Mover([.. part], Polygons.Tree.Epsilon)),
        ];
        Meshes = mesher.Statistics.Time("tiles", () => still.Meshes.Select((pieces, light) =>
        {
            var volumes = moving.Objects
                .Select(item => MotionVolume.Of(item, Polygons.Lights[light], frame.Tolerance))
                .OfType<Plane[]>()
                .ToArray();
            return Array.ConvertAll(pieces, mesh => new LightMesh(mesh, objects, volumes, _tiles, mesher.Workers));
        }).ToArray());
        Tile.HalveLargest(_tiles);
        mesher.Mesh(_tiles);
    }

    /// <summary>The lights, and the polygons that do not move.</summary>
    public PolygonScene Polygons { get; }

    /// <summary>By triangle, its polygon in the meshes, or -1.</summary>
    public int[] PolygonOf { get; }

    /// <summary>By light and piece.</summary>
    public LightMesh[][] Meshes { get; }

    /// <summary>The tiles that had to be meshed; all others were taken over.</summary>
    public IReadOnlyList<Tile> NewTiles => _tiles;

    /// <summary>What the border between two faces is, on the polygon of a triangle.</summary>
    public EdgeMark MarkOf(int triangle, Vec3 from, Vec3 to)
    {
        int polygon = PolygonOf[triangle];
        var shape = Polygons.Tree.Polygons[polygon].Shape;
        var events = Meshes.SelectMany(pieces => pieces).Select(mesh => mesh.EventAlong(polygon, from, to));
        if (events.FirstOrDefault(mark => mark is not null) is { } kind)
            return kind;
        bool isOnBorder = Enumerable.Range(0, shape.Vertices.Length)
            .Any(i => shape.Fence(i).SideOf([from, to], 16 * Polygons.Tree.Epsilon) == Side.On);
        return isOnBorder ? EdgeMark.Boundary : EdgeMark.Inner;
    }

    private VisiblePolygon[] SeenFrom(ConvexPolygon? areaLight, Vec3 position)
    {
        try
        {
            return areaLight is null ? _visibility.From(position) : _visibility.From(areaLight);
        }
        catch (BudgetExceededException error)
        {
            throw new BudgetExceededException($"--method mesh: {error.Message}; or use --method exact");
        }
    }
}
