using Renderer.Core.Execution;
using Renderer.Core.Geometry;
using Renderer.Core.Scenes;

namespace Renderer.Core.Raster;

/// <summary>
/// The list of triangles to draw: a scene in view space, with the pixels that each triangle may cover.
/// </summary>
internal sealed class ProjectedScene
{
    private readonly TriangleBins.Entry[] _entries;
    private readonly double _margin;

    public ProjectedScene(TriangleSoup soup, View view, int samplesPerPixel, Workers workers)
    {
        (Soup, View, Samples) = (soup, view, samplesPerPixel);
        Near = view.IsPerspective ? soup.Tolerance.Lift : 0;
        // Samples keep this far from a pixel's border, less an allowance for rounding.
        _margin = 0.5 / samplesPerPixel - 1e-3;

        Positions = LargeArray.Uninitialized<Vec3>(soup.Positions.Length);
        workers.ForRanges(Positions.Length, (start, end) =>
        {
            for (int i = start; i < end; i++)
                Positions[i] = view.FromWorld(soup.Positions[i]);
        });
        _entries = LargeArray.Uninitialized<TriangleBins.Entry>(soup.Triangles.Length);
        workers.ForRanges(_entries.Length, (start, end) =>
        {
            for (int i = start; i < end; i++)
                _entries[i] = new(i, PixelsUnder(soup.Triangles[i]));
        });
    }

    public TriangleSoup Soup { get; }

    public View View { get; }

    /// <summary>Coverage samples per pixel.</summary>
    public int Samples { get; }

    /// <summary>The depth of the near plane.</summary>
    public double Near { get; }

    public Vec3[] Positions { get; }

    /// <summary>One for each triangle. Those that are out of the frame have no pixels.</summary>
    public ReadOnlySpan<TriangleBins.Entry> Entries => _entries;

    /// <summary>Takes a triangle off the list.</summary>
    public void Drop(int triangle) => _entries[triangle] = default;

    /// <summary>Bounds the part of a triangle that is beyond the near plane.</summary>
    private PixelRect PixelsUnder(Triangle triangle)
    {
        double left = double.MaxValue, top = left, right = -left, bottom = -left;
        Vec3 a = Positions[triangle.A], b = Positions[triangle.B], c = Positions[triangle.C];
        IncludeEdge(a, b);
        IncludeEdge(b, c);
        IncludeEdge(c, a);
        var pixels = new PixelRect(
            Clamp(Math.Floor(left + _margin), View.Width), Clamp(Math.Floor(top + _margin), View.Height),
            Clamp(Math.Ceiling(right - _margin), View.Width), Clamp(Math.Ceiling(bottom - _margin), View.Height));
        return pixels.IsEmpty ? default : pixels;

        static int Clamp(double value, int most) => (int)double.MinNative(double.MaxNative(value, 0), most);

        void IncludeEdge(Vec3 from, Vec3 to)
        {
            if (from.Z >= Near)
                Include(from);
            if ((from.Z >= Near) != (to.Z >= Near))
                Include((from + (to - from) * ((Near - from.Z) / (to.Z - from.Z))) with { Z = Near });
        }

        void Include(Vec3 point)
        {
            var (x, y) = View.ToPixel(point);
            (left, right) = (double.MinNative(left, x), double.MaxNative(right, x));
            (top, bottom) = (double.MinNative(top, y), double.MaxNative(bottom, y));
        }
    }
}
