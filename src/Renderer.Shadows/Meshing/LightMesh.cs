using Renderer.Core.Execution;
using Renderer.Core.Geometry;
using Renderer.Core.Scenes;
using Renderer.Core.Shading;
using Renderer.Shadows.Baking;
using Renderer.Shadows.Partitioning;
using Renderer.Shadows.Visibility;

namespace Renderer.Shadows.Meshing;

/// <summary>The discontinuity mesh of one convex light, or of one point light, on every side of every polygon that it sees.</summary>
internal sealed class LightMesh : IRegionSplitter
{
    private readonly SceneTree _scene;

    // Front, then back, of each polygon; null for a side that the light does not see.
    private readonly MeshNode?[] _sides;
    private readonly Plane[] _planes;

    /// <summary>Divides the sides that the light sees into tiles, which it adds to <paramref name="tiles"/> to be meshed.</summary>
    /// <param name="light">The light.</param>
    /// <param name="seen">From the occlusion tree. Nothing else is lit, and nothing else is the first to block a ray.</param>
    /// <param name="scene">All polygons.</param>
    /// <param name="tiles">Receives the work that is left.</param>
    /// <param name="workers">The threads.</param>
    public LightMesh(Emitter light, VisiblePolygon[] seen, SceneTree scene, List<Tile> tiles, Workers workers)
    {
        (Light, _scene, _sides, _planes) = (light, scene, new MeshNode?[2 * scene.Polygons.Length], new Plane[scene.Polygons.Length]);
        var shapes = new ConvexPolygon?[scene.Polygons.Length];
        foreach (var polygon in seen)
        {
            var shape = light.ToLocal(scene.Polygons[polygon.Index].Shape);
            (shapes[polygon.Index], _planes[polygon.Index]) = (light.Reached(shape, scene.Epsilon), shape.Plane);
        }

        var found = new List<Tile>[seen.Length];
        workers.For(seen.Length, i =>
        {
            found[i] = [];
            foreach (var side in (ReadOnlySpan<Side>)[Side.Front, Side.Back])
            {
                if (seen[i].Sides.HasFlag(side))
                    _sides[Slot(seen[i].Index, side)] = Divide(seen[i].Index, side, shapes, found[i]);
            }
        });
        tiles.AddRange(found.SelectMany(list => list));
    }

    public Emitter Light { get; }

    public bool IsPointLight => Light.Shape is null;

    /// <summary>The plane of a polygon that the light sees, in the light's frame.</summary>
    public Plane PlaneOf(int polygon) => _planes[polygon];

    /// <summary>The face at a point that is lifted off a polygon, in the light's frame.</summary>
    public Backprojection Locate(int polygon, Vec3 point) =>
        _sides[Slot(polygon, _planes[polygon].Height(point) >= 0 ? Side.Front : Side.Back)]?.Locate(point) ?? Backprojection.Umbra;

    public List<(ConvexPolygon Piece, Region Region)> Classify(int polygon, ConvexPolygon receiver, Side side) => _sides[Slot(polygon, side)] is { } mesh
        ? [.. mesh.Partition(receiver, Light, _scene.Epsilon).Select(part => (part.Piece, part.Face.Region))]
        : [(receiver, Region.Umbra)];

    /// <summary>The kind of event that runs from one point of a polygon to another, in world space, if any.</summary>
    public EdgeMark? EventAlong(int polygon, Vec3 from, Vec3 to)
    {
        var edge = new Segment(Light.ToLocal(from), Light.ToLocal(to));
        return _sides[Slot(polygon, Side.Front)]?.EventAlong(edge, 16 * _scene.Epsilon) ?? _sides[Slot(polygon, Side.Back)]?.EventAlong(edge, 16 * _scene.Epsilon);
    }

    private static int Slot(int polygon, Side side) => 2 * polygon + (side == Side.Front ? 0 : 1);

    private MeshNode? Divide(int polygon, Side side, ConvexPolygon?[] shapes, List<Tile> tiles)
    {
        double epsilon = _scene.Epsilon;
        var receiver = side == Side.Front ? shapes[polygon] : shapes[polygon]?.Reversed();
        if (receiver is null || Light.Above(receiver.Plane, epsilon) is not { } light)
            return null;

        MeshNode root = new(), reached = root;
        if (Light.Shape is { Plane: var lightPlane } && Contacts.Meet(lightPlane, receiver, epsilon) is var (from, to, _))
        {
            // The receiver reaches the light's plane, and what is behind that is dark.
            var line = Plane.Through(from, (lightPlane.Normal - receiver.Plane.Normal * lightPlane.Normal.Dot(receiver.Plane.Normal)).Normalized());
            reached = root.Split(line, new(new(from, to), line, EdgeMark.Horizon)).Front;
        }

        List<int> near = [];
        _scene.Find(Array.ConvertAll(light.ShaftTo(receiver, epsilon), Light.ToWorld), near);
        ConvexPolygon[] blockers = [.. near.Select(other => shapes[other]?.Clip(receiver.Plane, epsilon)).OfType<ConvexPolygon>()];
        new Tile(reached, receiver, light, blockers, epsilon).Divide(tiles);
        return root;
    }
}
