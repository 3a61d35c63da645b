using Renderer.Core.Execution;
using Renderer.Core.Geometry;
using Renderer.Core.Scenes;

namespace Renderer.Core.Tracing;

/// <summary>Finds what a ray meets first among all of a scene's surfaces. Threads share it.</summary>
internal sealed class RayCaster
{
    private readonly TriangleSoup _soup;
    private readonly Bvh _tree;

    // Three for each triangle, so that a corner's number tells the triangle's.
    private readonly Vec3[] _corners;

    public RayCaster(TriangleSoup soup, Workers workers)
    {
        (_soup, _corners) = (soup, new Vec3[3 * soup.Triangles.Length]);
        var triangles = new Triangle[soup.Triangles.Length];
        for (int i = 0; i < triangles.Length; i++)
        {
            triangles[i] = new(3 * i, 3 * i + 1, 3 * i + 2);
            (_corners[3 * i], _corners[3 * i + 1], _corners[3 * i + 2]) = soup.CornersOf(i);
        }
        _tree = new(_corners, triangles, soup.Bounds, workers);
    }

    /// <summary>
    /// The triangle and its distance, or -1 and infinity. Of surfaces in one place the later wins, as it does for the
    /// camera, but glass loses to the rest: a ray through a tumbler must land on the table, not under it.
    /// </summary>
    /// <param name="origin">Off any surface.</param>
    /// <param name="direction">Of unit length.</param>
    public (int Triangle, double Distance) Cast(in Vec3 origin, in Vec3 direction)
    {
        var finder = new Finder(this, origin, direction);
        _tree.TraverseNearest(origin, direction, ref finder);
        return (finder.Triangle, finder.Distance);
    }

    private long Rank(int triangle) =>
        _soup.Objects[_soup.Parts[triangle]].Material.IsGlass ? triangle - (long)int.MaxValue : triangle;

    private struct Finder(RayCaster caster, Vec3 origin, Vec3 direction) : INearestVisitor
    {
        public int Triangle = -1;
        public double Distance = double.PositiveInfinity;

        // How far along the ray a surface may be from the best one, and yet in the same place.
        private double _tie;

        public double Visit(Triangle triangle)
        {
            var corners = caster._corners;
            Vec3 a = corners[triangle.A], b = corners[triangle.B], c = corners[triangle.C];
            if (WatertightTest.Surrounds(direction, a - origin, b - origin, c - origin))
            {
                Vec3 normal = (b - a).Cross(c - a);
                double approach = normal.Dot(direction), distance = normal.Dot(a - origin) / approach;
                int index = triangle.A / 3;
                if (distance > 0 && distance < Distance + _tie
                    && (distance < Distance - _tie || caster.Rank(index) > caster.Rank(Triangle)))
                {
                    double slant = Math.Min(1000, normal.Length / Math.Abs(approach));
                    (Triangle, Distance, _tie) = (index, distance, caster._soup.Tolerance.Lift * slant);
                }
            }
            return Distance + _tie;
        }
    }
}
