namespace Renderer.Shadows.LineSpace;

/// <summary>A blocker polyhedron as it descends an occlusion tree.</summary>
/// <param name="Blocker">Its polygon and hyperplanes.</param>
/// <param name="Lines">From each vertex of the source to each of the polygon. Their hull holds all lines between.</param>
/// <param name="Depth">The least depth of the polygon, by any measure that grows along every line of the tree.</param>
internal readonly record struct Probe(Blocker Blocker, Plucker[] Lines, double Depth)
{
    /// <summary>The range of its real lines' heights above a hyperplane.</summary>
    public (double Least, double Most) Heights(in Plucker hyperplane)
    {
        double least = double.PositiveInfinity, most = double.NegativeInfinity;
        foreach (ref readonly var line in Lines.AsSpan())
        {
            double height = hyperplane.Side(line);
            (least, most) = (double.MinNative(least, height), double.MaxNative(most, height));
        }
        return (least, most);
    }
}
