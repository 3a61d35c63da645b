using Renderer.Core.Execution;
using Renderer.Core.Geometry;

namespace Renderer.Shadows.Partitioning;

/// <summary>
/// Convex fragments of a light's square, from which convex shadows are cut. Each side remembers the line that it lies
/// on.
/// </summary>
internal sealed class LightFragments
{
    // Lines are this thick, so that shadows that share an edge leave no sliver between them.
    private const double Thickness = 1e-11;

    // Fragments are ranges of one buffer, which only grows until the next point.
    private readonly List<(int Start, int End)> _fragments = [];
    private Corner[] _corners = [];
    private int _top;

    public int Count => _fragments.Count;

    /// <summary>Whether any shadow has fallen on the light since <see cref="Reset"/>.</summary>
    public bool IsShadowed { get; private set; }

    /// <summary>A fragment's corners, counter-clockwise.</summary>
    public ReadOnlySpan<Corner> this[int fragment] =>
        _corners.AsSpan(_fragments[fragment].Start.._fragments[fragment].End);

    /// <summary>Starts again with the part of a convex polygon where the given lines are positive.</summary>
    public void Reset(ReadOnlySpan<Corner> polygon, ReadOnlySpan<Line> bounds)
    {
        Scratch.Reserve(ref _corners, polygon.Length);
        polygon.CopyTo(_corners);
        var whole = (0, _top = polygon.Length);
        foreach (var line in bounds)
            whole = Clip(whole, line, 1);
        _fragments.Clear();
        Keep(whole);
        IsShadowed = false;
    }

    /// <summary>Removes the region in which all the lines are positive.</summary>
    public void Subtract(ReadOnlySpan<Line> shadow)
    {
        for (int i = _fragments.Count - 1; i >= 0; i--)
        {
            var (rest, count) = (_fragments[i], _fragments.Count);
            if (Misses(rest, shadow))
                continue;
            foreach (ref readonly var line in shadow)
            {
                Keep(Clip(rest, line, -1));
                rest = Clip(rest, line, 1);
            }
            if (rest.Start == rest.End)
            {
                _fragments.RemoveRange(count, _fragments.Count - count);
                continue;
            }
            _fragments[i] = _fragments[^1];
            _fragments.RemoveAt(_fragments.Count - 1);
            IsShadowed = true;
        }
    }

    private bool Misses((int Start, int End) fragment, ReadOnlySpan<Line> shadow)
    {
        foreach (ref readonly var line in shadow)
        {
            if (!SideOf(fragment, line, 1).HasFlag(Side.Front))
                return true;
        }
        return false;
    }

    private Side SideOf((int Start, int End) fragment, in Line line, int sign)
    {
        double least = 0, most = 0;
        foreach (ref readonly var corner in _corners.AsSpan(fragment.Start..fragment.End))
        {
            double height = sign * line.Height(corner.Position);
            (least, most) = (double.MinNative(least, height), double.MaxNative(most, height));
        }
        return Sides.Of(least, most, Thickness);
    }

    private void Keep((int Start, int End) fragment)
    {
        if (fragment.End > fragment.Start)
            _fragments.Add(fragment);
    }

    private (int Start, int End) Clip((int Start, int End) fragment, in Line line, int sign)
    {
        if (SideOf(fragment, line, sign) is var side and not Side.Both)
            return side == Side.Front ? fragment : default;

        Scratch.Reserve(ref _corners, _top + 2 * (fragment.End - fragment.Start));
        int start = _top;
        for (int i = fragment.End - 1, j = fragment.Start; j < fragment.End; i = j++)
        {
            var (from, to) = (_corners[i], _corners[j].Position);
            double before = sign * line.Height(from.Position), after = sign * line.Height(to);
            if (before >= -Thickness)
                _corners[_top++] = before <= Thickness && after < -Thickness ? new(from.Position, line.Label) : from;
            if ((before > Thickness && after < -Thickness) || (before < -Thickness && after > Thickness))
            {
                Vec2 crossing = from.Position + (to - from.Position) * (before / (before - after));
                _corners[_top++] = new(crossing, before > 0 ? line.Label : from.Label);
            }
        }
        return (start, _top);
    }

    /// <summary>A corner, and the label of the side that starts there.</summary>
    public readonly record struct Corner(Vec2 Position, int Label);

    /// <summary>The line X x + Y y + Z = 0.</summary>
    public readonly struct Line(Vec3 equation, int label = 0)
    {
        private readonly Vec3 _equation = equation == default ? default : equation * (1 / equation.MaxNorm);

        public int Label => label;

        public double Height(Vec2 point) => _equation.X * point.X + _equation.Y * point.Y + _equation.Z;
    }
}
