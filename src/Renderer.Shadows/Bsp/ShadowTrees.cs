using Renderer.Core.Geometry;
using Renderer.Core.Shading;
using Renderer.Shadows.Baking;
using Renderer.Shadows.Partitioning;

namespace Renderer.Shadows.Bsp;

/// <summary>
/// The penumbra and umbra trees of one convex light (Chin and Feiner 1992). For a point light the two are one: its
/// shadow volume BSP tree.
/// </summary>
/// <remarks>
/// Every volume is capped by its blocker's plane, so the finished trees classify any point of space, and are right in
/// whatever order they were built. Going front to back keeps them small, as what is in umbra adds no volume.
/// </remarks>
internal sealed class ShadowTrees : IRegionSplitter
{
    private readonly VolumeTree _penumbra, _umbra;
    private readonly Vec3[] _vertices;
    private readonly ConvexPolygon? _light;
    private readonly double _epsilon;

    /// <summary>Builds the trees.</summary>
    /// <param name="vertices">One for a point light.</param>
    /// <param name="light">The polygon of an area light.</param>
    /// <param name="scene">The blockers.</param>
    /// <param name="world">A box around everything that will be classified.</param>
    /// <param name="spend">Hears of the nodes and steps that each blocker cost, and may throw.</param>
    public ShadowTrees(Vec3[] vertices, ConvexPolygon? light, SceneTree scene, Bounds world, Action<long, long> spend)
    {
        (_vertices, _light, _epsilon) = (vertices, light, scene.Epsilon);
        _umbra = new(world, _epsilon);
        _penumbra = light is null ? _umbra : new(world, _epsilon);

        var isAdded = new bool[scene.Polygons.Length];
        List<(ConvexPolygon Piece, bool IsIn)> pieces = [];
        foreach (var (piece, polygon) in scene.FrontToBack(vertices))
        {
            if (isAdded[polygon] || InFront(piece) is not { } front || IsInUmbra(front))
                continue;
            var (nodes, steps) = (NodeCount, Steps);
            Add(InFront(scene.Polygons[polygon].Shape) ?? front);
            isAdded[polygon] = true;
            spend(NodeCount - nodes, Steps - steps);
        }

        bool IsInUmbra(ConvexPolygon piece)
        {
            var side = piece.Plane.SideOf(vertices, _epsilon);
            pieces.Clear();
            _umbra.Partition(piece, side == Side.Back ? -piece.Plane.Normal : piece.Plane.Normal, pieces);
            return side != Side.Both && pieces is [(_, true)];
        }
    }

    public bool IsPointLight => _light is null;

    public long NodeCount => _umbra.NodeCount + (_light is null ? 0 : _penumbra.NodeCount);

    private long Steps => _umbra.Steps + (_light is null ? 0 : _penumbra.Steps);

    /// <summary>The region of a point that is in front of the light.</summary>
    public Region RegionOf(Vec3 point) =>
        !_penumbra.Touches(point) ? Region.Lit
        : _light is null || _umbra.Encloses(point) ? Region.Umbra
        : Region.Penumbra;

    public List<(ConvexPolygon Piece, Region Region)> Classify(int polygon, ConvexPolygon receiver, Side side)
    {
        Vec3 facing = side == Side.Front ? receiver.Plane.Normal : -receiver.Plane.Normal;
        bool facesLight = Plane.Through(receiver.Vertices[0], facing).SideOf(_vertices, _epsilon).HasFlag(Side.Front);
        if (!facesLight || InFront(receiver) is not { } front)
            return [(receiver, Region.Umbra)];

        List<(ConvexPolygon, Region)> fragments = [];
        if (front != receiver)
            fragments.Add((receiver.Split(_light!.Plane, _epsilon).Back, Region.Umbra));
        List<(ConvexPolygon Piece, bool IsIn)> outer = [], inner = [];
        _penumbra.Partition(front, facing, outer);
        foreach (var (piece, isShadowed) in outer)
        {
            // The umbra lies inside the penumbra, so lit fragments never visit its tree.
            if (!isShadowed || _light is null)
            {
                fragments.Add((piece, isShadowed ? Region.Umbra : Region.Lit));
                continue;
            }
            inner.Clear();
            _umbra.Partition(piece, facing, inner);
            fragments.AddRange(inner.Select(part => (part.Piece, part.IsIn ? Region.Umbra : Region.Penumbra)));
        }
        return fragments;
    }

    private ConvexPolygon? InFront(ConvexPolygon polygon) =>
        _light is null ? polygon : polygon.Clip(_light.Plane, _epsilon);

    private void Add(ConvexPolygon blocker)
    {
        var side = blocker.Plane.SideOf(_vertices, _epsilon);
        if (side == Side.On)
            return;
        if (side == Side.Both)
        {
            // Each part of the light sees another side of the blocker, and has a convex penumbra of its own.
            var (front, back) = _light!.Split(blocker.Plane, _epsilon);
            _penumbra.Union(ShadowVolumes.Penumbra(blocker, front, _epsilon));
            _penumbra.Union(ShadowVolumes.Penumbra(blocker, back, _epsilon));
            return;
        }
        if (_light is not null)
            _penumbra.Union(ShadowVolumes.Penumbra(blocker, _light, _epsilon));
        if (ShadowVolumes.HasUmbra(blocker, _vertices, _epsilon))
            _umbra.Union(ShadowVolumes.Umbra(blocker, _vertices, _epsilon));
    }
}
