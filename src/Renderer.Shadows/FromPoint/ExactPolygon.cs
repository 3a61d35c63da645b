using Renderer.Core.Geometry;
using Renderer.Core.Geometry.Exact;
using Renderer.Shadows.Partitioning;

namespace Renderer.Shadows.FromPoint;

/// <summary>A strictly convex polygon, kept as planes so that cutting it loses nothing.</summary>
/// <param name="kernel">The maker of its planes and points.</param>
/// <param name="support">The plane that it lies in.</param>
/// <param name="corners">Its corners, in order.</param>
/// <param name="edges">For each corner, a plane through it and the next that has the polygon in front.</param>
internal sealed class ExactPolygon(ExactKernel kernel, ExactPlane support, ExactPoint[] corners, ExactPlane[] edges)
    : IBspPolygon<ExactPolygon>, ISectorMember<ExactPolygon>
{
    public ExactPlane Support => support;

    public ReadOnlySpan<ExactPoint> Corners => corners;

    public ReadOnlySpan<ExactPlane> Edges => edges;

    public Vec3 Centre
    {
        get
        {
            Vec3 sum = default;
            foreach (var corner in corners)
                sum += corner.RoughPosition;
            return sum * (1.0 / corners.Length);
        }
    }

    /// <summary>
    /// A polygon that faces an eye, with corners that run counter-clockwise from there and edge planes through it.
    /// Null if it covers nothing of the eye's view: it has no area, or is seen edge-on.
    /// </summary>
    public static ExactPolygon? Facing(ExactKernel kernel, ExactPoint eye, params ReadOnlySpan<Vec3> outline)
    {
        var corners = new ExactPoint[outline.Length];
        for (int i = 0; i < corners.Length; i++)
            corners[i] = kernel.Point(outline[i]);
        if (kernel.Plane(corners[0], corners[1], corners[2]) is not { } support)
            return null;
        var side = kernel.SideOf(eye, support);
        if (side == Side.On)
            return null;
        if (side == Side.Back)
            Array.Reverse(corners);

        var edges = new ExactPlane[corners.Length];
        for (int i = 0; i < edges.Length; i++)
            edges[i] = kernel.Plane(eye, corners[(i + 1) % corners.Length], corners[i])!;
        return new(kernel, side == Side.Front ? support : support.Flipped, corners, edges);
    }

    public Side SideOf(ExactPolygon splitter) =>
        support.Coincides(splitter.Support) ? Side.On : SideOf(splitter.Support);

    public (ExactPolygon Front, ExactPolygon Back) SplitBy(ExactPolygon splitter) => SplitBy(splitter.Support);

    public Side SideOf(ExactPlane plane)
    {
        var side = Side.On;
        for (int i = 0; i < corners.Length && side != Side.Both; i++)
            side |= kernel.SideOf(corners[i], plane);
        return side;
    }

    /// <summary>The parts on either side of a plane other than the support.</summary>
    public (ExactPolygon? Front, ExactPolygon? Back) Partition(ExactPlane plane) => SideOf(plane) switch
    {
        Side.Both => SplitBy(plane),
        Side.Front => (this, null),
        _ => (null, this),
    };

    /// <summary>Cuts a polygon that lies on both sides of a plane.</summary>
    public (ExactPolygon Front, ExactPolygon Back) SplitBy(ExactPlane plane)
    {
        int count = corners.Length;
        var sides = count <= 64 ? stackalloc Side[count] : new Side[count];
        for (int i = 0; i < count; i++)
            sides[i] = kernel.SideOf(corners[i], plane);

        // The outline passes to the back once and to the front once, each time within an edge or at its start.
        Crossing toBack = default, toFront = default;
        for (int i = 0; i < count; i++)
        {
            var next = sides[(i + 1) % count];
            if (next == Side.On || next == sides[i])
                continue;
            bool atCorner = sides[i] == Side.On;
            (next == Side.Back ? ref toBack : ref toFront) =
                new(i, atCorner ? corners[i] : kernel.Meet(support, edges[i], plane), atCorner);
        }
        return (Part(toFront, toBack, plane), Part(toBack, toFront, plane.Flipped));
    }

    private ExactPolygon Part(Crossing from, Crossing to, ExactPlane cut)
    {
        int count = (to.Edge - from.Edge + corners.Length) % corners.Length + (to.AtCorner ? 1 : 2);
        var (partCorners, partEdges) = (new ExactPoint[count], new ExactPlane[count]);
        for (int i = 0; i < count - 1; i++)
        {
            int source = (from.Edge + i) % corners.Length;
            (partCorners[i], partEdges[i]) = (corners[source], edges[source]);
        }
        (partCorners[0], partCorners[^1], partEdges[^1]) = (from.Point, to.Point, cut);
        return new(kernel, support, partCorners, partEdges);
    }

    private readonly record struct Crossing(int Edge, ExactPoint Point, bool AtCorner);
}
