using Renderer.Core.Execution;
using Renderer.Core.Geometry;
using Renderer.Core.Scenes;
using Renderer.Core.Shading;
using Renderer.Shadows.Baking;
using Renderer.Shadows.Partitioning;
using Renderer.Shadows.Visibility;

namespace Renderer.Shadows.Meshing;

/// <summary>
/// The discontinuity mesh of one convex light, or of one point light, on every side of every polygon that it sees.
/// </summary>
internal sealed class LightMesh : IRegionSplitter
{
    private static readonly Side[] Sides = [Side.Front, Side.Back];

    private readonly SceneTree _scene;

    // By polygon, moving ones last: what the light can reach of it, in the light's frame; null if it sees none of it.
    private readonly ConvexPolygon?[] _shapes;
    private readonly int[] _movingCasters = [];

    // Front, then back, of each polygon; null for a side that is dark.
    private readonly MeshNode?[] _sides;

    /// <summary>
    /// Divides the sides that the light sees into tiles, which it adds to <paramref name="tiles"/> to be meshed.
    /// </summary>
    /// <param name="light">The light.</param>
    /// <param name="seen">From the occlusion tree. Nothing else is lit, or is the first to block a ray.</param>
    /// <param name="scene">All polygons.</param>
    /// <param name="tiles">Receives the work that is left.</param>
    /// <param name="workers">The threads.</param>
    public LightMesh(Emitter light, VisiblePolygon[] seen, SceneTree scene, List<Tile> tiles, Workers workers)
    {
        (Light, _scene) = (light, scene);
        _shapes = new ConvexPolygon?[scene.Polygons.Length];
        _sides = new MeshNode?[2 * scene.Polygons.Length];
        foreach (var polygon in seen)
            _shapes[polygon.Index] = light.Reached(light.ToLocal(scene.Polygons[polygon.Index].Shape), scene.Epsilon);

        Gather(seen.Length, (i, found) => MeshPolygon(seen[i].Index, seen[i].Sides, found), tiles, workers);
    }

    /// <summary>
    /// The mesh of a still scene with moving polygons added. Only what is inside their motion volumes is meshed again;
    /// the rest is the still mesh itself, which is not changed. No frame builds on another, so nothing can drift.
    /// </summary>
    public LightMesh(LightMesh still, Mover[] movers, Plane[][] motionVolumes, List<Tile> tiles, Workers workers)
    {
        (Light, _scene) = (still.Light, still._scene);
        ScenePolygon[] moving = [.. movers.SelectMany(mover => mover.Polygons)];
        Side[] open = [.. movers.SelectMany(mover => mover.SidesOpenTo(Light))];
        var movingShapes = moving.Select(
            (polygon, i) => open[i] == Side.On ? null : Light.Reached(Light.ToLocal(polygon.Shape), _scene.Epsilon));
        _shapes = [.. still._shapes, .. movingShapes];
        _sides = [.. still._sides, .. new MeshNode?[2 * moving.Length]];
        var casters = Enumerable.Range(0, moving.Length).Where(i => moving[i].CastsShadow);
        _movingCasters = [.. casters.Select(i => still._shapes.Length + i)];

        List<int> near = [];
        List<(int Polygon, Plane[] Volume)> reached = [];
        foreach (var volume in motionVolumes)
        {
            _scene.FindReceivers(volume, near);
            var local = Array.ConvertAll(volume, Light.ToLocal);
            reached.AddRange(near.Select(polygon => (polygon, local)));
        }
        var receivers = reached.GroupBy(pair => pair.Polygon, pair => pair.Volume).ToArray();
        Gather(receivers.Length + moving.Length, Update, tiles, workers);

        void Update(int job, List<Tile> found)
        {
            if (job - receivers.Length is var mover and >= 0)
            {
                MeshPolygon(still._shapes.Length + mover, open[mover], found);
                return;
            }
            int polygon = receivers[job].Key;
            foreach (var volume in receivers[job])
                Array.ForEach(Sides, side => Renew(polygon, side, still._sides[Slot(polygon, side)], volume, found));
        }
    }

    public Emitter Light { get; }

    public bool IsPointLight => Light.Shape is null;

    /// <summary>The plane of a polygon that the light sees, in the light's frame.</summary>
    public Plane PlaneOf(int polygon) => _shapes[polygon]!.Plane;

    /// <summary>The face at a point that is lifted off a polygon, in the light's frame.</summary>
    public Backprojection Locate(int polygon, Vec3 point)
    {
        if (_shapes[polygon] is not { } shape)
            return Backprojection.Umbra;
        var side = shape.Plane.Height(point) >= 0 ? Side.Front : Side.Back;
        return _sides[Slot(polygon, side)]?.Locate(point) ?? Backprojection.Umbra;
    }

    public List<(ConvexPolygon Piece, Region Region)> Classify(int polygon, ConvexPolygon receiver, Side side)
    {
        if (_sides[Slot(polygon, side)] is not { } mesh)
            return [(receiver, Region.Umbra)];
        var parts = mesh.Partition(receiver, Light.ToWorld, _scene.Epsilon);
        return [.. parts.Select(part => (part.Piece, part.Face.Region))];
    }

    /// <summary>The kind of event that runs from one point of a polygon to another, in world space, if any.</summary>
    public EdgeMark? EventAlong(int polygon, Vec3 from, Vec3 to)
    {
        var edge = new Segment(Light.ToLocal(from), Light.ToLocal(to));
        var reach = 16 * _scene.Epsilon;
        return _sides[Slot(polygon, Side.Front)]?.EventAlong(edge, reach)
            ?? _sides[Slot(polygon, Side.Back)]?.EventAlong(edge, reach);
    }

    private static int Slot(int polygon, Side side) => 2 * polygon + (side == Side.Front ? 0 : 1);

    private static void Gather(int jobs, Action<int, List<Tile>> job, List<Tile> tiles, Workers workers)
    {
        var found = new List<Tile>[jobs];
        workers.For(jobs, i => job(i, found[i] = []));
        tiles.AddRange(found.SelectMany(list => list));
    }

    private ConvexPolygon? Receiver(int polygon, Side side) =>
        side == Side.Front ? _shapes[polygon] : _shapes[polygon]?.Reversed();

    private void MeshPolygon(int polygon, Side sides, List<Tile> tiles)
    {
        foreach (var side in Sides)
        {
            if (sides.HasFlag(side) && Receiver(polygon, side) is { } receiver)
                Divide(_sides[Slot(polygon, side)] = new(), receiver, tiles);
        }
    }

    /// <summary>
    /// Fences off the part of a side that is in a motion volume, with the old mesh behind every fence. Umbra stays
    /// umbra, so the fences close in on the faces that have light.
    /// </summary>
    private void Renew(int polygon, Side side, MeshNode? still, Plane[] volume, List<Tile> tiles)
    {
        if (still is null)
            return;
        var region = Receiver(polygon, side);
        if (volume.Aggregate(region, (rest, fence) => rest?.Clip(fence, _scene.Epsilon)) is not { } reached)
            return;
        Vec3[] lit =
        [
            .. still.Partition(reached, plane => plane, _scene.Epsilon)
                .Where(part => part.Face.Region != Region.Umbra).SelectMany(part => part.Piece.Vertices),
        ];
        if (lit.Length == 0)
            return;

        MeshNode old = _sides[Slot(polygon, side)]!, root = new(), inside = root;
        foreach (var plane in volume)
        {
            double dark = Math.Max(0, lit.Min(plane.Height) - 1e4 * _scene.Epsilon);
            var fence = plane with { Offset = plane.Offset - dark };
            if (region!.Clip(fence, _scene.Epsilon) is not { } rest)
                return;
            (inside, region) = (rest == region ? inside : inside.Fence(fence, old), rest);
        }
        Divide(inside, region!, tiles);
        _sides[Slot(polygon, side)] = root;
    }

    private void Divide(MeshNode node, ConvexPolygon receiver, List<Tile> tiles)
    {
        double epsilon = _scene.Epsilon;
        if (Light.Above(receiver.Plane, epsilon) is not { } light)
            return;
        if (Light.Shape is { Plane: var lightPlane }
            && Contacts.Meet(lightPlane, receiver, epsilon) is var (from, to, _))
        {
            // The receiver reaches the light's plane, and what is behind that is dark.
            Vec3 across = lightPlane.Normal - receiver.Plane.Normal * lightPlane.Normal.Dot(receiver.Plane.Normal);
            var line = Plane.Through(from, across.Normalized());
            node = node.Split(line, new(new(from, to), line, EdgeMark.Horizon)).Front;
        }

        List<int> near = [];
        _scene.Find(Array.ConvertAll(light.ShaftTo(receiver, epsilon), Light.ToWorld), near);
        var blockers = near.Concat(_movingCasters)
            .Select(other => _shapes[other] is { } shape ? Light.Between(shape, receiver.Plane, epsilon) : null)
            .OfType<ConvexPolygon>();
        new Tile(node, receiver, light, [.. blockers], epsilon).Divide(tiles);
    }
}
