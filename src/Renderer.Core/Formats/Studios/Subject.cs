using Renderer.Core.Geometry;
using Renderer.Core.Scenes;

namespace Renderer.Core.Formats.Studios;

/// <summary>What a picture of a scene is of: its objects without their ground, measured to find a good view.</summary>
internal sealed class Subject
{
    /// <summary>How much of a side of the box a wall covers at least, and an opening at most.</summary>
    private const double Covered = 0.7, Open = 0.35;

    /// <summary>A wall lies within this share of the box's depth from its side.</summary>
    private const double WallDepth = 0.15;

    // The sides of the box are numbered by the azimuth that looks at them: +Z, +X, -Z, -X; and then the bottom.
    private const int Bottom = 4;

    /// <summary>Azimuths and elevations, with the usual one first. The others suit flat things.</summary>
    private static readonly Bearing[] Views = [new(35, 20), new(60, 20), new(-35, 20), new(-60, 20), new(25, 50)];

    private readonly SceneObject[] _objects;
    private readonly Bounds _others;
    private readonly double[] _inward = new double[5], _outward = new double[5], _seen = new double[Views.Length];

    public Subject(Scene scene)
    {
        var parts = scene.Objects.Select(item => (Object: item, Box: item.Mesh.BoundsUnder(item.Transform)))
            .Where(part => !part.Box.IsEmpty).ToList();
        var all = Union(parts.Select(part => part.Box));
        var standing = parts.FindAll(part => !IsGround(part.Box, all));
        // The bottom of a box is no ground.
        HasGround = standing.Count > 0 && standing.Count < parts.Count
            && Footprint(Union(standing.Select(part => part.Box))) < 0.8 * Footprint(all);
        parts = HasGround ? standing : parts;
        _objects = [.. parts.Select(part => part.Object)];

        // What moves is framed wherever it goes.
        _others = scene.Lights.Where(light => light.Visible)
            .Aggregate(scene.Animation.Sweep, (sum, light) => sum.Including(Bounds.Of(light.Vertices)));
        Bounds = Union(parts.Select(part => part.Box)).Including(_others);
        Measure();
    }

    public Bounds Bounds { get; }

    /// <summary>Of a sphere around it.</summary>
    public double Radius => Bounds.Size > 0 ? (Bounds.Max - Bounds.Min).Length / 2 : 1;

    /// <summary>Whether it stands on a floor of its own.</summary>
    public bool HasGround { get; }

    /// <summary>Points that span it.</summary>
    public IEnumerable<Vec3> Points()
    {
        foreach (var (item, mesh) in _objects.Select(item => (item, item.Mesh)))
        {
            bool[] isUsed = new bool[mesh.Positions.Length];
            var transform = item.Transform;
            foreach (var t in mesh.Triangles)
            {
                if (!(isUsed[t.A] && isUsed[t.B] && isUsed[t.C]) && mesh.HasArea(t, transform))
                    isUsed[t.A] = isUsed[t.B] = isUsed[t.C] = true;
            }
            for (int i = 0; i < isUsed.Length; i++)
            {
                if (isUsed[i])
                    yield return transform.Point(mesh.Positions[i]);
            }
        }
        foreach (var corner in _others.IsEmpty ? [] : _others.Corners)
            yield return corner;
    }

    /// <summary>
    /// Straight into a room's opening, or else three-quarters on, clear of walls and not along a flat thing.
    /// </summary>
    /// <param name="isLit">
    /// Whether it has its own light. Without, walls must face inwards, which tells a room from a backless cupboard.
    /// </param>
    public Bearing BestView(bool isLit)
    {
        double[] cover = [.. Enumerable.Range(0, 5).Select(i => Share(i, _inward[i] + (isLit ? _outward[i] : 0)))];
        int[] walls = [.. Enumerable.Range(0, 4).Where(side => cover[side] > Covered)];
        if ((HasGround || cover[Bottom] > Covered) && walls.Length is > 0 and < 4)
        {
            if (walls.Length == 3 && 6 - walls.Sum() is var opening && cover[opening] < Open)
                return new(90 * opening, 0);
            var away = walls.Aggregate(default(Vec3), (sum, side) => sum - new Bearing(90 * side, 0).Direction);
            if (away.Length > 0)
                return Views[0] with { Azimuth = Bearing.AzimuthOf(away) + (walls.Length == 2 ? -10 : 20) };
        }
        // A tree's leaves lie flat, but it is not seen from above.
        double[] seen = Bounds.Max.Y - Bounds.Min.Y > 0.5 * Bounds.Size ? _seen[..^1] : _seen;
        return seen[0] >= 0.7 * seen.Max() ? Views[0] : Views[Array.IndexOf(seen, seen.Max())];
    }

    private static Bounds Union(IEnumerable<Bounds> boxes) =>
        boxes.Aggregate(Bounds.Empty, (all, box) => all.Including(box));

    private static double Footprint(Bounds box) => (box.Max.X - box.Min.X) * (box.Max.Z - box.Min.Z);

    /// <summary>A sheet or a slab at the bottom that reaches under everything.</summary>
    private static bool IsGround(Bounds box, Bounds all)
    {
        Vec3 size = box.Max - box.Min, whole = all.Max - all.Min;
        return box.Min.Y <= all.Min.Y + 1e-3 * all.Size && size.Y <= 0.25 * whole.Y
            && size.Y < 0.03 * Math.Min(size.X, size.Z) && size.X >= 0.9 * whole.X && size.Z >= 0.9 * whole.Z;
    }

    private double Share(int side, double area)
    {
        var (x, y, z) = Bounds.Max - Bounds.Min;
        double whole = side == Bottom ? x * z : side % 2 == 0 ? x * y : z * y;
        return whole > 0 ? area / whole : 0;
    }

    private void Measure()
    {
        var directions = Array.ConvertAll(Views, view => view.Direction);
        Vec3 depth = (Bounds.Max - Bounds.Min) * WallDepth, low = Bounds.Min + depth, high = Bounds.Max - depth;
        foreach (var item in _objects)
        {
            var (positions, transform) = (item.Mesh.Positions, item.Transform);
            double half = Math.CopySign(0.5, transform.Determinant);
            foreach (var triangle in item.Mesh.Triangles)
            {
                Vec3 a = transform.Point(positions[triangle.A]), b = transform.Point(positions[triangle.B]);
                Vec3 c = transform.Point(positions[triangle.C]), area = (b - a).Cross(c - a) * half;
                Vec3 least = Vec3.Min(a, Vec3.Min(b, c)), most = Vec3.Max(a, Vec3.Max(b, c));
                for (int i = 0; i < directions.Length; i++)
                    _seen[i] += Math.Abs(area.Dot(directions[i]));
                AddWall(0, least.Z > high.Z, -area.Z);
                AddWall(1, least.X > high.X, -area.X);
                AddWall(2, most.Z < low.Z, area.Z);
                AddWall(3, most.X < low.X, area.X);
                AddWall(Bottom, most.Y < low.Y, area.Y);
            }
        }
    }

    private void AddWall(int side, bool isAtSide, double inwardArea)
    {
        if (isAtSide)
            (inwardArea > 0 ? _inward : _outward)[side] += Math.Abs(inwardArea);
    }
}
