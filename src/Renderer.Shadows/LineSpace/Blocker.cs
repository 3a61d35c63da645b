using Renderer.Core.Geometry;

namespace Renderer.Shadows.LineSpace;

/// <summary>The blocker polyhedron of one side of a polygon: the lines from a source that strike that side.</summary>
/// <param name="Shape">Faces the source, and lies in front of it.</param>
/// <param name="Hyperplanes">One for each edge, with the polyhedron in front.</param>
internal sealed record Blocker(ConvexPolygon Shape, Plucker[] Hyperplanes)
{
    /// <summary>
    /// Whether a line that strikes both polygons surely strikes this one first (the positional test).
    /// </summary>
    public bool Precedes(Blocker other, double epsilon) =>
        other.Shape.SideOf(Shape.Plane, epsilon) == Side.Back || Shape.SideOf(other.Shape.Plane, epsilon) == Side.Front;

    /// <summary>A quick test: false means that no line of the cell strikes the polygon.</summary>
    public bool MayMeet(Polyhedron cell, double epsilon)
    {
        foreach (ref readonly var hyperplane in Hyperplanes.AsSpan())
        {
            if (!cell.SideOf(hyperplane, epsilon).HasFlag(Side.Front))
                return false;
        }
        return true;
    }

    /// <summary>A guess, from 0 to 1, at how much of a cell strikes the polygon.</summary>
    public double Cover(Polyhedron cell)
    {
        double cover = 1;
        foreach (ref readonly var hyperplane in Hyperplanes.AsSpan())
        {
            double inside = 0, outside = 0;
            foreach (ref readonly var vertex in cell.Vertices)
            {
                double height = hyperplane.Side(vertex);
                (inside, outside) = (inside + double.MaxNative(height, 0), outside - double.MinNative(height, 0));
            }
            cover *= outside > 0 ? inside / (inside + outside) : 1;
        }
        return cover;
    }

    /// <summary>The part of a cell whose lines strike the polygon, or null if there are none.</summary>
    /// <param name="cell">Holds real lines.</param>
    /// <param name="epsilon">The thickness below which a set of lines counts as empty.</param>
    /// <param name="budget">Pays for each split.</param>
    /// <param name="cuts">
    /// Gets each cut, with the part outside it. If there are any, they hold all the other lines.
    /// </param>
    public Polyhedron? Intersect(
        Polyhedron cell, double epsilon, LineBudget budget, List<(Plucker Hyperplane, Polyhedron Outside)>? cuts = null)
    {
        cuts?.Clear();
        if (!MayMeet(cell, epsilon))
            return null;
        foreach (ref readonly var hyperplane in Hyperplanes.AsSpan())
        {
            var side = cell.SideOf(hyperplane, epsilon);
            if (side == Side.Front)
                continue;
            if (side != Side.Both)
            {
                // What is left misses the polygon, and is one more part outside.
                if (cuts?.Count > 0)
                    cuts.Add((hyperplane, cell));
                return null;
            }
            budget.Spend(1 + cell.Vertices.Length * (long)cell.Vertices.Length / 8192);
            (cell, var outside) = cell.Split(hyperplane, epsilon);
            cuts?.Add((hyperplane, outside));
            if (!cell.HoldsLines(epsilon))
                return null;
        }
        return cell;
    }
}
