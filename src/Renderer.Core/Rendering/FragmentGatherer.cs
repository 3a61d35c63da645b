using Renderer.Core.Execution;
using Renderer.Core.Geometry;
using Renderer.Core.Raster;
using Renderer.Core.Scenes;

namespace Renderer.Core.Rendering;

/// <summary>
/// Groups a pixel's coverage samples by surface, so that shading is done once for each surface and not for each sample.
/// </summary>
internal sealed class FragmentGatherer(TriangleSoup soup, View view, Vec2[] pattern)
{
    private readonly SurfaceLocator _locator = new(soup, view);
    private readonly Facet[] _facets = new Facet[pattern.Length];
    private Fragment[] _fragments = [];
    private int _count;

    /// <summary>All that was gathered since <see cref="Clear"/>.</summary>
    public ReadOnlySpan<Fragment> Fragments => _fragments.AsSpan(0, _count);

    public void Clear() => _count = 0;

    /// <summary>Adds the fragments of a pixel, the largest facet's first, and returns where they are.</summary>
    /// <param name="corner">The pixel's top left corner.</param>
    /// <param name="triangles">What each of its samples sees.</param>
    /// <param name="divisions">Cuts the pixel into this many cells each way, which are shaded apart.</param>
    public (int Start, int End) Gather(Vec2 corner, ReadOnlySpan<long> triangles, int divisions)
    {
        int start = _count;
        Scratch.Reserve(ref _fragments, _count + triangles.Length);
        if (divisions == 1 && !triangles.ContainsAnyExcept(triangles[0]))
        {
            var center = corner + new Vec2(0.5, 0.5);
            if (triangles[0] != TileRasterizer.Nothing && Locate((int)triangles[0], center, ref _fragments[_count]))
                _fragments[_count++].Samples = triangles.Length;
            return (start, _count);
        }

        var facets = _facets.AsSpan(0, FindFacets(corner, triangles, divisions));
        while (!facets.IsEmpty)
        {
            int members = MoveSurfaceToFront(facets);
            Merge(facets[..members], corner, triangles, ref _fragments[_count++]);
            facets = facets[members..];
        }
        return (start, _count);
    }

    /// <summary>Moves the facets that continue the largest one to the front, after it, and counts them.</summary>
    private int MoveSurfaceToFront(Span<Facet> facets)
    {
        int largest = 0, members = 1;
        for (int i = 1; i < facets.Length; i++)
            largest = facets[i].Samples > facets[largest].Samples ? i : largest;
        Swap(facets, 0, largest);

        double footprint = view.Footprint(facets[0].Fragment.Depth);
        for (int i = 1; i < facets.Length; i++)
        {
            if (facets[i].Cell == facets[0].Cell && facets[0].Fragment.Continues(facets[i].Fragment, footprint))
                Swap(facets, i, members++);
        }
        return members;
    }

    private static void Swap(Span<Facet> facets, int i, int j)
    {
        if (i != j)
            (facets[i], facets[j]) = (facets[j], facets[i]);
    }

    private int FindFacets(Vec2 corner, ReadOnlySpan<long> triangles, int divisions)
    {
        var facets = _facets;
        int count = 0;
        for (int sample = 0; sample < triangles.Length; sample++)
        {
            int triangle = (int)triangles[sample], i = 0;
            if (triangle == TileRasterizer.Nothing)
                continue;
            var place = pattern[sample];
            int cell = divisions == 1 ? 0 : (int)(place.Y * divisions) * divisions + (int)(place.X * divisions);
            while (i < count && (facets[i].Triangle != triangle || facets[i].Cell != cell))
                i++;
            ref var facet = ref facets[i];
            if (i == count)
                (facet.Triangle, facet.Cell, facet.Samples, facet.Sum, count) = (triangle, cell, 0, default, count + 1);
            facet.Sum += corner + place;
            facet.Samples++;
        }

        // A triangle is convex, so the centroid of its samples is inside it.
        for (int i = count - 1; i >= 0; i--)
        {
            if (!Locate(facets[i].Triangle, facets[i].Sum * (1.0 / facets[i].Samples), ref facets[i].Fragment))
                Swap(facets, i, --count);
        }
        return count;
    }

    private void Merge(ReadOnlySpan<Facet> surface, Vec2 corner, ReadOnlySpan<long> triangles, ref Fragment merged)
    {
        merged = surface[0].Fragment;
        var (samples, places, normals) = (0, default(Vec2), default(Vec3));
        foreach (ref readonly var facet in surface)
        {
            samples += facet.Samples;
            places += facet.Sum;
            normals += facet.Fragment.Point.Normal * facet.Samples;
        }
        if (samples > 1)
            LocateNear(places * (1.0 / samples), surface, corner, triangles, ref merged);
        merged.Samples = samples;
        if (surface.Length > 1)
            merged.Point = merged.Point with { MeanNormal = normals * (1.0 / samples) };
    }

    /// <summary>
    /// Shading at the centroid of a surface's samples keeps a mesh's edges from showing in a gradient. If something
    /// else is seen there, it would shadow the point, and the surface's nearest sample stands in.
    /// </summary>
    private void LocateNear(
        Vec2 centroid, ReadOnlySpan<Facet> surface, Vec2 corner, ReadOnlySpan<long> triangles, ref Fragment fragment)
    {
        var (own, ownDistance, otherDistance) = (0, double.MaxValue, double.MaxValue);
        for (int sample = 0; sample < triangles.Length; sample++)
        {
            var offset = corner + pattern[sample] - centroid;
            double distance = offset.Dot(offset);
            if (distance >= ownDistance)
                continue;
            if (Holds(surface, triangles[sample]))
                (own, ownDistance) = (sample, distance);
            else
                otherDistance = Math.Min(otherDistance, distance);
        }
        for (int i = 0; i < surface.Length && ownDistance < otherDistance; i++)
        {
            if (_locator.Locate(surface[i].Triangle, centroid, ref fragment))
                return;
        }
        _locator.Locate((int)triangles[own], corner + pattern[own], ref fragment);
    }

    private static bool Holds(ReadOnlySpan<Facet> surface, long triangle)
    {
        foreach (ref readonly var facet in surface)
        {
            if (facet.Triangle == triangle)
                return true;
        }
        return false;
    }

    // False for a sliver that has an area in view space only through rounding.
    private bool Locate(int triangle, Vec2 place, ref Fragment fragment) =>
        _locator.Locate(triangle, place, ref fragment) || fragment.Point.Position.IsFinite;

    /// <summary>The samples of one triangle in one cell of a pixel.</summary>
    private struct Facet
    {
        public int Triangle, Cell, Samples;
        public Vec2 Sum;
        public Fragment Fragment;
    }
}
