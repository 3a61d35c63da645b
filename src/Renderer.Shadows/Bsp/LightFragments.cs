using Renderer.Core.Execution;
using Renderer.Core.Geometry;
using Renderer.Core.Shading;

namespace Renderer.Shadows.Bsp;

/// <summary>Convex fragments of a light's square, from which convex shadows are cut. A line is (X, Y, Z) for X x + Y y + Z.</summary>
internal sealed class LightFragments
{
    // What rounding leaves between two shadows that share an edge.
    private const double Sliver = 1e-13;

    // Fragments are ranges of one buffer, which only grows until the next point.
    private readonly List<(int Start, int End)> _fragments = [];
    private Vec2[] _corners = [];
    private int _top;

    public bool IsEmpty => _fragments.Count == 0;

    /// <summary>Starts again with the part of a convex polygon where a line is positive.</summary>
    public void Reset(ReadOnlySpan<Vec2> polygon, Vec3 line)
    {
        Scratch.Reserve(ref _corners, polygon.Length);
        polygon.CopyTo(_corners);
        _top = polygon.Length;
        _fragments.Clear();
        Keep(Clip((0, _top), line));
    }

    /// <summary>Removes the region in which all the lines are positive.</summary>
    public void Subtract(ReadOnlySpan<Vec3> shadow)
    {
        for (int i = _fragments.Count - 1; i >= 0; i--)
        {
            var rest = _fragments[i];
            if (Misses(rest, shadow))
                continue;
            _fragments[i] = _fragments[^1];
            _fragments.RemoveAt(_fragments.Count - 1);
            foreach (var line in shadow)
            {
                Keep(Clip(rest, -line));
                rest = Clip(rest, line);
            }
        }
    }

    public void AddTo(Outline outline)
    {
        foreach (var (start, end) in _fragments)
        {
            for (int from = end - 1, to = start; to < end; from = to++)
                outline.Add(_corners[from].X, _corners[from].Y, _corners[to].X, _corners[to].Y);
        }
    }

    private static double Height(in Vec3 line, Vec2 point) => line.X * point.X + line.Y * point.Y + line.Z;

    private bool Misses((int Start, int End) fragment, ReadOnlySpan<Vec3> shadow)
    {
        foreach (ref readonly var line in shadow)
        {
            double most = 0;
            for (int i = fragment.Start; i < fragment.End; i++)
                most = double.MaxNative(most, Height(line, _corners[i]));
            if (most == 0)
                return true;
        }
        return false;
    }

    private void Keep((int Start, int End) fragment)
    {
        double area = 0;
        for (int i = fragment.Start + 2; i < fragment.End; i++)
            area += (_corners[i - 1] - _corners[fragment.Start]).Cross(_corners[i] - _corners[fragment.Start]);
        if (area > Sliver)
            _fragments.Add(fragment);
    }

    private (int Start, int End) Clip((int Start, int End) fragment, in Vec3 line)
    {
        Scratch.Reserve(ref _corners, _top + 2 * (fragment.End - fragment.Start));
        int start = _top;
        for (int from = fragment.End - 1, to = fragment.Start; to < fragment.End; from = to++)
        {
            double before = Height(line, _corners[from]), after = Height(line, _corners[to]);
            if (before > 0 != after > 0)
                _corners[_top++] = _corners[from] + (_corners[to] - _corners[from]) * (before / (before - after));
            if (after > 0)
                _corners[_top++] = _corners[to];
        }
        return (start, _top);
    }
}
