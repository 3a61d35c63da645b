using Renderer.Core.Geometry;
using Renderer.Shadows.LineSpace;
using Renderer.Shadows.Visibility;
using static Renderer.Tests.Visibility.Sights;

namespace Renderer.Tests.Visibility;

public class PolyhedronTests
{
    private const double Epsilon = 1e-10;

    private static readonly LineBudget Unlimited = new(long.MaxValue, CancellationToken.None);

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void Splitting_gives_the_vertices_that_enumerating_the_half_spaces_gives(bool isDegenerate)
    {
        for (int seed = 0; seed < 12; seed++)
        {
            var random = new Random(seed);
            // The simplex of the six axes, where coordinates sum to 1. Small whole normals pass through many vertices.
            List<double[]> normals =
                [.. Enumerable.Range(0, 6).Select(i => Enumerable.Range(0, 6).Select(j => i == j ? 1.0 : 0).ToArray())];
            var cell =
                Polyhedron.Simplex([.. normals.Select(c => new Plucker(new(c[0], c[1], c[2]), new(c[3], c[4], c[5])))]);
            while (normals.Count < 12)
            {
                double[] c =
                    [.. Enumerable.Range(0, 6).Select(_ => isDegenerate ? random.Next(-1, 2) : random.Between(-1, 1))];
                var hyperplane = new Plucker(new(c[3], c[4], c[5]), new(c[0], c[1], c[2]));
                if (cell.SideOf(hyperplane, Epsilon) != Side.Both)
                    continue;
                var (front, back) = cell.Split(hyperplane, Epsilon);
                cell = normals.Count % 2 == 0 ? front : back;
                normals.Add(normals.Count % 2 == 0 ? c : [.. c.Select(x => -x)]);
            }

            var found = cell.Vertices.ToArray()
                .Select(p => Key([p.Direction.X, p.Direction.Y, p.Direction.Z, p.Moment.X, p.Moment.Y, p.Moment.Z]));
            Assert.Equal(Enumerate(normals).Distinct().Order(), found.Order());
        }
    }

    [Fact]
    public void A_polyhedron_may_have_hundreds_of_facets()
    {
        // Tangents to a circle in the first two coordinates cut a simplex down to the join of a polygon and a triangle.
        const int Sides = 300;
        var cell = Polyhedron.Simplex(
            new(new(9, 0, 1), default), new(new(-9, 9, 1), default), new(new(-9, -9, 1), default),
            new(default, new(1, 0, 0)), new(default, new(0, 1, 0)), new(default, new(0, 0, 1)));

        for (int i = 0; i < Sides; i++)
        {
            cell = cell.Clip(
                new(default, new(double.CosPi(14.0 * i / Sides), double.SinPi(14.0 * i / Sides), 1)), Epsilon);
        }

        Assert.Equal((Sides + 3, Sides + 3 * Sides + 3), (cell.Vertices.Length, cell.Edges().Count));
    }

    [Fact]
    public void The_extremal_lines_between_two_facing_triangles_join_their_vertices()
    {
        Vec3[] near = [new(0, 0, 0), new(1, 0.1, 0), new(0.2, 1, 0)];
        Vec3[] far = [new(3, 2, 20), new(3.4, 3, 20.5), new(4, 2.2, 19)];
        var source = new Source(new ConvexPolygon(near), Prepare(new() { Objects = [Stage.Face(far)] }).Soup);
        var blocker = source.BlockerOf(new(far), Side.Front);
        var cell = Assert.Single(
            source.Shafts.Select(shaft => blocker.Intersect(shaft.Lines, Epsilon, Unlimited)), c => c is not null);

        var ends = cell.ExtremalLines(Epsilon).Select(line => source.Ends(line, blocker)).Select(end => (
            Array.FindIndex(near, p => (p - end.From).Length < 1e-7),
            Array.FindIndex(far, p => (p - end.To).Length < 1e-7)));

        Assert.Equal(Enumerable.Range(0, 9).Select(i => (i / 3, i % 3)), ends.Order());
    }

    [Theory]
    [InlineData(-0.1, true)]
    [InlineData(0, false)]
    [InlineData(0.1, false)]
    public void Real_lines_are_found_where_the_quadric_dips_into_a_face_and_meets_no_edge(double depth, bool holdsLines)
    {
        // On the first three points' triangle the form is x² + y² + depth; the others are far on its positive side.
        Plucker At(double x, double y, double lift = 0, double twist = 0) =>
            new(new(x + twist, y, 1), new(x, y, depth + lift));
        var cell = Polyhedron.Simplex(
            At(2, 0), At(-1, 2), At(-1, -2), At(0, 0, 9), At(0, 0, 9, 1), new(new(0, 1, 1), new(0, 0, 9)));

        Assert.Equal(holdsLines, cell.HoldsLines(Epsilon));
        Assert.Empty(cell.ExtremalLines(Epsilon));
        Assert.Equal(holdsLines, Math.Abs(cell.InnerLine(Epsilon).Quadric) < 1e-12);
    }

    private static string Key(double[] point) =>
        string.Join(' ', point.Select(x => (long)Math.Round(x * Math.PI * 1e6)));

    /// <summary>Solves for every five of the hyperplanes, and keeps the points that are behind none.</summary>
    private static IEnumerable<string> Enumerate(List<double[]> normals) =>
        from chosen in Enumerable.Range(0, 1 << normals.Count)
        where int.PopCount(chosen) == 5
        let point = Solve([.. normals.Where((_, i) => (chosen >> i & 1) == 1).Select(n => (double[])[.. n, 0]),
            [1, 1, 1, 1, 1, 1, 1]])
        where point is not null && normals.All(normal => normal.Zip(point, (a, b) => a * b).Sum() > -1e-10)
        select Key(point);

    private static double[] Solve(double[][] rows)
    {
        for (int column = 0; column < 6; column++)
        {
            int pivot = Enumerable.Range(column, 6 - column).MaxBy(row => Math.Abs(rows[row][column]));
            (rows[column], rows[pivot]) = (rows[pivot], rows[column]);
            if (Math.Abs(rows[column][column]) < 1e-9)
                return null;
            for (int row = 0; row < 6; row++)
            {
                double factor = row == column ? 0 : rows[row][column] / rows[column][column];
                for (int k = 0; k < 7; k++)
                    rows[row][k] -= factor * rows[column][k];
            }
        }
        return [.. rows.Select((row, i) => row[6] / row[i])];
    }
}
