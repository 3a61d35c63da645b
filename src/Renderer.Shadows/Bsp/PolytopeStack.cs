using Renderer.Core.Execution;
using Renderer.Core.Geometry;

namespace Renderer.Shadows.Bsp;

/// <summary>
/// Convex polyhedra as ranges of one buffer of corners. Each corner names its three planes, and two corners that share
/// two planes are an edge. Which faces a piece still has is then a matter of names, however thin it is.
/// </summary>
internal sealed class PolytopeStack
{
    private Corner[] _corners = [];
    private int[] _cutOff = [];

    /// <summary>Corners tested and pairs of them compared, as a measure of work.</summary>
    public long Steps { get; private set; }

    /// <summary>Starts the stack with a box, whose faces are named -1 to -6.</summary>
    public Range Reset(Bounds box)
    {
        Scratch.Reserve(ref _corners, 8);
        for (int i = 0; i < 8; i++)
        {
            var (x, y, z) = (i & 1, i >> 1 & 1, i >> 2);
            Vec3 position = new(
                x == 0 ? box.Min.X : box.Max.X, y == 0 ? box.Min.Y : box.Max.Y, z == 0 ? box.Min.Z : box.Max.Z);
            _corners[i] = new(position, -1 - x, -3 - y, -5 - z);
        }
        return 0..8;
    }

    public Side SideOf(Range polytope, in Plane plane, double epsilon)
    {
        var corners = _corners.AsSpan(polytope);
        Steps += corners.Length;
        double least = 0, most = 0;
        foreach (ref readonly var corner in corners)
        {
            double height = plane.Height(corner.Position);
            (least, most) = (double.MinNative(least, height), double.MaxNative(most, height));
        }
        return Sides.Of(least, most, epsilon);
    }

    /// <summary>
    /// Pushes the part of the top polytope that is behind a plane; its new face is called <paramref name="name"/>.
    /// </summary>
    /// <remarks>
    /// Where many planes meet in a point, that point is many corners. Keeping all within <paramref name="epsilon"/>
    /// treats them alike; parted by rounding, they would multiply at every cut.
    /// </remarks>
    public Range PushBack(Range polytope, in Plane plane, int name, double epsilon)
    {
        var (start, end) = (polytope.Start.Value, polytope.End.Value);
        int top = end, cutOff = 0;
        Scratch.Reserve(ref _cutOff, end - start);
        for (int i = start; i < end; i++)
        {
            if (plane.Height(_corners[i].Position) > epsilon)
                _cutOff[cutOff++] = i;
        }
        for (int i = start; i < end; i++)
        {
            double depth = -plane.Height(_corners[i].Position);
            if (depth < -epsilon)
                continue;
            Steps += cutOff;
            Scratch.Reserve(ref _corners, top + cutOff + 1);
            var kept = _corners[top++] = _corners[i];
            foreach (int j in _cutOff.AsSpan(0, cutOff))
            {
                if (!kept.SharesEdge(_corners[j], out int first, out int second))
                    continue;
                double along = Math.Max(0, depth) / (depth + plane.Height(_corners[j].Position));
                Vec3 position = kept.Position + (_corners[j].Position - kept.Position) * along;
                _corners[top++] = new(position, first, second, name);
            }
        }
        return end..top;
    }

    /// <summary>Whether any face has a name of zero or more.</summary>
    public bool HasOwnFace(Range polytope)
    {
        foreach (ref readonly var corner in _corners.AsSpan(polytope))
        {
            if ((corner.A & corner.B & corner.C) >= 0)
                return true;
        }
        return false;
    }

    public bool HasFace(Range polytope, int name)
    {
        foreach (ref readonly var corner in _corners.AsSpan(polytope))
        {
            if (corner.IsOn(name))
                return true;
        }
        return false;
    }

    private readonly record struct Corner(Vec3 Position, int A, int B, int C)
    {
        public bool IsOn(int name) => A == name | B == name | C == name;

        public bool SharesEdge(in Corner other, out int first, out int second)
        {
            bool a = other.IsOn(A), b = other.IsOn(B), c = other.IsOn(C);
            (first, second) = (a ? A : B, c ? C : B);
            return (a & b) | (a & c) | (b & c);
        }
    }
}
