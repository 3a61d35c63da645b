using Renderer.Core.Files;
using Renderer.Core.Geometry;
using Renderer.Core.Geometry.Exact;
using Renderer.Core.Scenes;
using Renderer.Shadows.FromPoint;

namespace Renderer.Shadows.Volumes;

/// <summary>The boundary of all that a point light cannot see, out to a far bound (Ghali and Smith 2005).</summary>
/// <param name="Mesh">The boundary: closed, and wound outwards.</param>
/// <param name="FarBound">The box at which it is cut off.</param>
/// <param name="Area">Its area, with the caps at both ends.</param>
/// <param name="SeparateArea">The sum of the areas that each object's volume would have alone, in the same box.</param>
/// <param name="Counts">What went into it.</param>
internal sealed record ShadowVolume(Mesh Mesh, Bounds FarBound, double Area, double SeparateArea, VolumeCounts Counts)
{
    /// <summary>The far bound clears the scene and the light by this share of the scene's size.</summary>
    private const double Margin = 0.25;

    /// <exception cref="Core.Execution.BudgetExceededException">The scene is past one of the limits.</exception>
    public static ShadowVolume Build(
        TriangleSoup soup, Vec3 light, VolumeLimits? limits = null, CancellationToken cancellation = default)
    {
        var kernel = new ExactKernel();
        var budget = new VolumeBudget(limits ?? new(), kernel, cancellation);
        int triangles = soup.ShadowCasters().Length;
        budget.CheckTriangles(triangles);
        var farBound = FarBoundOf(soup.Bounds, light);
        var viewpoint = new Viewpoint(kernel, light, farBound);
        var objects = Occluders(soup, viewpoint, budget);

        List<ExactPolygon> all = [.. objects.SelectMany(polygons => polygons)];
        var (mesh, fragments, cells) = Unite(all, viewpoint, budget);
        var counts = new VolumeCounts(
            triangles, triangles - all.Count, fragments, cells, kernel.Tests, kernel.ExactTests);
        double area = AreaOf(mesh);
        double separateArea = objects.Count == 1
            ? area
            : objects.Sum(one => AreaOf(Unite(one, viewpoint, budget).Mesh));
        return new(mesh, farBound, area, separateArea, counts);
    }

    private static Bounds FarBoundOf(Bounds scene, Vec3 light)
    {
        // The margin must survive rounding, however small the scene is beside its coordinates.
        var all = scene.Including(light);
        double margin = Math.Max(Margin * scene.Size, Math.Max(1e-12 * all.Magnitude, Limits.ShortestLength));
        var reach = new Vec3(margin, margin, margin);
        return new(all.Min - reach, all.Max + reach);
    }

    /// <summary>The triangles that hide something from the light, by object.</summary>
    private static List<List<ExactPolygon>> Occluders(TriangleSoup soup, Viewpoint viewpoint, VolumeBudget budget)
    {
        List<ExactPolygon>[] objects = [.. soup.Finishes.Select(_ => new List<ExactPolygon>())];
        for (int i = 0; i < soup.Triangles.Length; i++)
        {
            budget.CheckWork();
            var (a, b, c) = soup.Triangles[i];
            ReadOnlySpan<Vec3> corners = [soup.Positions[a], soup.Positions[b], soup.Positions[c]];
            if (soup.Finishes[soup.Parts[i]].CastsShadow
                && ExactPolygon.Facing(viewpoint.Kernel, viewpoint.Eye, corners) is { } polygon)
            {
                objects[soup.Parts[i]].Add(polygon);
            }
        }
        return [.. objects.Where(polygons => polygons.Count > 0)];
    }

    private static (Mesh Mesh, int Fragments, int Cells) Unite(
        List<ExactPolygon> polygons, Viewpoint viewpoint, VolumeBudget budget)
    {
        var (tree, fragments) = OrderedSweep.Run(viewpoint, polygons, budget);
        var shadowed = tree.Leaves().Where(cell => cell.Surface is not null);
        var map = new CellMap(viewpoint, shadowed, budget, cutsCrossings: true);
        return (VolumeBoundary.Of(map, viewpoint.Kernel, budget), fragments, map.CellCount);
    }

    private static double AreaOf(Mesh mesh) => mesh.Triangles.Sum(t =>
        (mesh.Positions[t.B] - mesh.Positions[t.A]).Cross(mesh.Positions[t.C] - mesh.Positions[t.A]).Length / 2);
}
