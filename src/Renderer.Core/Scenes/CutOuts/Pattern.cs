using Renderer.Core.Geometry;

namespace Renderer.Core.Scenes.CutOuts;

/// <summary>What a mask leaves of a triangle: pieces over points, of which the first three are its corners.</summary>
internal sealed record Pattern(Weights[] Points, Triangle[] Pieces)
{
    private static readonly Weights[] Corners = [new(0, 0), new(Weights.Whole, 0), new(0, Weights.Whole)];

    public static Pattern Whole { get; } = new(Corners, [new(0, 1, 2)]);

    public static Pattern Nothing { get; } = new(Corners, []);

    /// <param name="stencil">Says which pieces stay; null if all do.</param>
    /// <param name="patch">Where the triangle lies on it.</param>
    /// <param name="cuts">The outline within the triangle.</param>
    /// <param name="joints">Other points on its sides, at which its neighbours are cut.</param>
    public static Pattern Of(Stencil? stencil, Patch patch, List<(Weights From, Weights To)> cuts, Weights[] joints)
    {
        if (cuts.Count == 0 && !IsSolid(Corners[0], Corners[1], Corners[2]))
            return Nothing;
        if (cuts.Count == 0 && joints.Length == 0)
            return Whole;

        OrderedDictionary<Weights, bool> known = [];
        foreach (var point in Corners.Concat(cuts.SelectMany(cut => new[] { cut.From, cut.To })).Concat(joints))
            known.TryAdd(point, true);
        Weights[] points = [.. known.Keys];
        var triangulation = new ConstrainedDelaunay(points, patch);
        foreach (var (from, to) in cuts)
            triangulation.Constrain(known.IndexOf(from), known.IndexOf(to));
        return new(points, [.. triangulation.Triangles().Where(t => IsSolid(points[t.A], points[t.B], points[t.C]))]);

        bool IsSolid(Weights p, Weights q, Weights r) => stencil?.Contains((At(p) + At(q) + At(r)) * (1.0 / 3)) ?? true;

        Vec2 At(Weights point) => point.Blend(patch.A, patch.B, patch.C);
    }
}
