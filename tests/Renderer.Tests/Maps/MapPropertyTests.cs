using Renderer.Core.Execution;
using Renderer.Core.Geometry;
using Renderer.Core.Scenes;
using Renderer.Shadows.Maps;
using Renderer.Tests.Shadows;
using Renderer.Tests.Volumes;

namespace Renderer.Tests.Maps;

public class MapPropertyTests
{
    private const int Width = 64, Height = 48;

    public static TheoryData<string> Kinds => [.. AwkwardScenes.Kinds];

    [Theory, MemberData(nameof(Kinds))]
    public void Faces_tile_the_view_satisfy_Eulers_formula_and_agree_with_rays(string kind)
    {
        for (int seed = 0; seed < RandomScenes.Seeds(kind == "crowd" ? 3 : 18); seed++)
        {
            var random = new Random(seed);
            var (eye, objects) = AwkwardScenes.Make(kind, random);
            var (scale, offset) = seed % 4 == 3 ? (Math.Pow(10, random.Next(-6, 7)), random.InCube(100)) : (1, default);
            (eye, objects) = (seed % 5 < 2 ? eye : eye + new Vec3(0, 0, -4), objects).Moved(scale, offset * scale);
            var sight = seed % 2 == 0 ? new Vec3(0, 0, 1) : new Vec3(0, 0, 1) + random.InCube(0.3);
            var camera = new Camera(eye, eye + sight * scale, Stage.Up)
            {
                FieldOfView = 90,
                OrthographicHeight = seed % 3 == 1 ? 6 * scale : null,
            };
            var soup = new TriangleSoup(new() { Objects = objects });
            var map = new VisibilityMap(
                soup, seed % 3 == 2 ? new SphereChart(camera, Width) : new CameraChart(new(camera, Width, Height)));

            CheckGraph(map);
            CheckAreas(map);
            CheckRays(map, soup, random);
            CheckDrawing(map);
        }
    }

    private static void CheckGraph(VisibilityMap map)
    {
        var links = map.Edges.Select(edge => new Triangle(edge.From, edge.To, edge.To));
        int components = Connectivity.Pieces([.. Enumerable.Range(0, map.Vertices.Count)], [.. links]).Count;
        int outside = map.Chart is CameraChart ? 1 : 0;
        Assert.Equal(1 + components, map.Vertices.Count - map.Edges.Count + map.Faces.Count + outside);

        // Each side of each edge is in one ring of its face, and the rings are simple loops.
        Assert.Equal(
            map.Edges.Index().SelectMany(edge => new[] { edge.Index, ~edge.Index })
                .Where(step => map.Along(step).Left.Face >= 0).Order(),
            map.Faces.SelectMany(face => face.Rings.SelectMany(ring => ring)).Order());
        foreach (var (index, face) in map.Faces.Index())
        {
            foreach (var ring in face.Rings.Select(ring => ring.Select(map.Along).ToArray()))
            {
                Assert.Equal([.. ring.Skip(1).Select(edge => edge.From), ring[0].From], ring.Select(edge => edge.To));
                Assert.Distinct(ring.Select(edge => edge.From));
                Assert.True(ring.All(edge => edge.Left.Face == index && edge.Right.Face != index));
            }
        }
    }

    private static void CheckAreas(VisibilityMap map)
    {
        double whole = map.Chart is CameraChart ? Width * Height : 4 * Math.PI;
        Assert.Equal(whole, map.Faces.Sum(face => face.Area), 1e-9 * whole);
        foreach (var face in map.Faces.Where(_ => map.Chart is CameraChart))
        {
            double[] areas =
                [.. face.Rings.Select(ring => Sides(map, ring).Sum(side => side.To.Cross(side.From).Z) / 2)];
            Assert.Equal(face.Area, areas.Sum(), 1e-9 * whole);
            Assert.True(areas.Skip(1).All(hole => hole < 1e-9 * whole));
        }
    }

    private static void CheckRays(VisibilityMap map, TriangleSoup soup, Random random)
    {
        for (int i = 0; i < 60; i++)
        {
            var place = map.Chart is CameraChart
                ? new(random.Between(0, Width), random.Between(0, Height), 0)
                : random.InCube(1).Normalized();
            var face = map.Faces[FaceAt(map, place, random)];
            if (NearestHit(map, soup, place) is not var (depth, point))
            {
                Assert.Null(face.Facet);
                continue;
            }
            Assert.NotNull(face.Facet);
            Assert.Equal(0, face.Facet.Plane.Height(point), 1e-8 * soup.Bounds.Size);
            Assert.Equal(depth, NearestHit(map, soup, place, map.ObjectOf(face.Facet))!.Value.Depth, 1e-6 * depth);
        }
    }

    private static void CheckDrawing(VisibilityMap map)
    {
        var lines = EdgeSnapper.Lines(map, Workers.All);
        Assert.Distinct(lines.Select(line => (Math.Min(line.From, line.To), Math.Max(line.From, line.To))));
        // No line lies along another, which would then pass through its middle.
        var ends = lines.Take(200).Select(line => (From: map.Vertices[line.From], To: map.Vertices[line.To])).ToList();
        foreach (var middle in ends.Select(line => (line.From + line.To) * 0.5).Where(_ => map.Chart is CameraChart))
        {
            Assert.Single(ends, line => (line.From - middle).Dot(line.To - middle) < 0
                && (line.From - middle).Cross((line.To - line.From).Normalized()).Length < 1e-9);
        }
        var page = map.Chart.Page;
        Assert.True(LineDrawing.Of(map, Workers.All).SelectMany(stroke => stroke.Points)
            .All(point => point.X >= 0 && point.Y >= 0 && point.X <= page.X && point.Y <= page.Y));
    }

    private static IEnumerable<(Vec3 From, Vec3 To)> Sides(VisibilityMap map, IEnumerable<int> ring) =>
        ring.Select(map.Along).Select(edge => (map.Vertices[edge.From], map.Vertices[edge.To]));

    /// <summary>Finds a place's face from the vertices and edges alone.</summary>
    private static int FaceAt(VisibilityMap map, Vec3 place, Random random)
    {
        if (map.Chart is CameraChart)
        {
            return map.Faces.Index().Single(face => Sides(map, face.Item.Rings.SelectMany(ring => ring)).Count(side =>
                side.From.Y > place.Y != side.To.Y > place.Y
                && (side.To - side.From).Cross(place - side.From).Z > 0 == side.To.Y > place.Y) % 2 == 1).Index;
        }
        if (map.Edges.Count == 0)
            return 0;

        // On the way to an edge between large faces, each edge that is crossed changes whether its faces hold the
        // place.
        var goal = map.Edges.MaxBy(edge => Math.Min(map.Faces[edge.Left.Face].Area, map.Faces[edge.Right.Face].Area));
        var end = map.Chart.Between(map.Vertices[goal.From], map.Vertices[goal.To], random.Between(0.2, 0.8));
        HashSet<int> holders =
            [(IsLeft(map.Vertices[goal.From], map.Vertices[goal.To], place) ? goal.Left : goal.Right).Face];
        foreach (var edge in map.Edges.Where(edge => edge != goal))
        {
            var (a, b) = (map.Vertices[edge.From], map.Vertices[edge.To]);
            bool side = IsLeft(a, b, place);
            if (side != IsLeft(a, b, end) && side != IsLeft(place, end, a) && side == IsLeft(place, end, b))
                holders.SymmetricExceptWith([edge.Left.Face, edge.Right.Face]);
        }
        return holders.Single();

        static bool IsLeft(Vec3 from, Vec3 to, Vec3 point) => (to - from).Cross(from).Dot(point) > 0;
    }

    private static (double Depth, Vec3 Point)? NearestHit(
        VisibilityMap map, TriangleSoup soup, Vec3 place, int? part = null)
    {
        var (origin, direction) = map.Chart.RayAt(place);
        double nearest = double.PositiveInfinity;
        foreach (var (i, (a, b, c)) in soup.Triangles.Index())
        {
            Vec3 u = soup.Positions[b] - soup.Positions[a], v = soup.Positions[c] - soup.Positions[a];
            Vec3 from = origin - soup.Positions[a];
            double volume = direction.Cross(v).Dot(u), depth = from.Cross(u).Dot(v) / volume;
            double s = direction.Cross(v).Dot(from) / volume, t = from.Cross(u).Dot(direction) / volume;
            bool hits = s >= 0 && t >= 0 && s + t <= 1 && depth > soup.Tolerance.Lift;
            if (hits && (part ?? soup.Parts[i]) == soup.Parts[i])
                nearest = Math.Min(nearest, depth);
        }
        return double.IsFinite(nearest) ? (nearest, origin + direction * nearest) : null;
    }
}
