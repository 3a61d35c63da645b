using Renderer.Core.Execution;
using Renderer.Core.Formats;
using Renderer.Core.Geometry;
using Renderer.Core.Scenes;
using Renderer.Core.Shading;
using Renderer.Shadows;
using Renderer.Shadows.Meshing;
using Renderer.Shadows.Partitioning;
using static Renderer.Benchmarks.Measure;

namespace Renderer.Benchmarks;

/// <summary>
/// A small box floats over a desk: updates against starting again, for meshes (Loscos and Drettakis's table 1) and for
/// pixels.
/// </summary>
internal static class MotionBenchmark
{
    private const int Frames = 20;

    // One round of updates is over before the first garbage collection, and so would not pay its share.
    private const int UpdateRounds = 50;

    private static readonly Mesh Box = Shapes.Box(new(-0.05, -0.04, -0.05), new(0.05, 0.04, 0.05));

    public static void Run(string[] parts)
    {
        if (parts is [] or ["mesh"])
            UpdateMeshes();
        if (parts is [] or ["pixels"])
            UpdatePixels();
    }

    private static void UpdateMeshes()
    {
        Header("Scene", "Threads", "Faces", "Rebuild", "Faces renewed", "Update", "Ratio");
        foreach (string path in MeshBenchmark.Desks)
        {
            foreach (int threads in new[] { 1, Environment.ProcessorCount }.Distinct())
                UpdateMesh(path, threads);
        }
        Console.WriteLine();
    }

    private static Scene Frame(Scene still, double time, bool isAnimated) => new()
    {
        Objects =
        [
            .. still.Objects,
            new("box", Box)
            {
                IsAnimated = isAnimated,
                Transform = Transform.Compose(new(1, 1, 1), new(0, 90 * time, 0), new(1.2 * time - 0.6, 1, 0.2)),
            },
        ],
        Lights = still.Lights,
        Camera = still.Camera,
        Extent = new(new(-3, 0, -3), new(3, 3, 4)),
    };

    private static void UpdateMesh(string path, int threads)
    {
        var scene = SceneFile.Load(path);
        var mesher = new TileMesher(new("mesh"), new Workers(threads, default), new());
        var still = Build(new TriangleSoup(Frame(scene, 0, isAnimated: true)).Subset(animated: false));
        var (faces, rebuild) = Mean(1, time => Build(new(Frame(scene, time, isAnimated: false))));
        var (renewed, update) =
            Mean(UpdateRounds, time => new(still, new TriangleSoup(Frame(scene, time, isAnimated: true)), mesher));
        Row(
            Path.GetFileNameWithoutExtension(path), $"{threads}", $"{faces:N0}", $"{rebuild * 1000:F1} ms",
            $"{renewed:N0}", $"{update * 1000:F2} ms", $"{rebuild / update:F0}x");

        MeshScene Build(TriangleSoup soup) => new(
            PolygonScene.Of(scene.Lights, soup, mesher.Budgets, mesher.Workers, mesher.Statistics),
            earlier: null,
            mesher);

        (double Faces, double Seconds) Mean(int rounds, Func<double, MeshScene> mesh)
        {
            mesh(0.5);
            var runs = Enumerable.Range(0, rounds * Frames)
                .Select(i => Time(() => LightVertices(mesh((double)(i % Frames) / Frames), mesher.Workers)))
                .ToList();
            return (runs.Average(run => run.Result), runs.Average(run => run.Seconds));
        }
    }

    /// <summary>
    /// Computes the irradiance at every vertex of every new face, as the paper does, and counts the faces.
    /// </summary>
    private static int LightVertices(MeshScene mesh, Workers workers)
    {
        int faces = 0;
        workers.For(mesh.NewTiles.Count, () => new Outline(), (outline, index) =>
        {
            var (tile, corners) = (mesh.NewTiles[index], Array.Empty<Vec2>());
            foreach (var (piece, face) in tile.Node.Partition(tile.Shape, plane => plane, tile.Epsilon))
            {
                Interlocked.Increment(ref faces);
                foreach (var vertex in piece.Vertices)
                {
                    var point = new SurfacePoint(vertex, piece.Plane.Normal);
                    outline.Clear();
                    var frame = tile.Light.Frame!;
                    face.Evaluate(vertex, frame.HalfSize, frame.HorizonOf(point), ref corners, outline);
                    Lambert.Integrate(outline, frame.HalfSize, point);
                }
            }
        });
        return faces;
    }

    private static void UpdatePixels()
    {
        Header("Triangles", "Frame alone", "Next frame", "Ratio", "Heap after 100 frames", "After 1,000");
        var desk = SceneFile.Load(MeshBenchmark.Desks[^1]);
        var still = new Scene
        {
            Objects =
            [
                .. desk.Objects,
                new("globe", Shapes.Sphere(new(-1.35, 0.7, 1.05), 0.19, 200)),
                new("hoop", Shapes.Torus(new(0.8, 0.05, 1.1), 0.35, 0.05, 250)),
            ],
            Lights = desk.Lights,
            Camera = desk.Camera,
        };
        var renderer = new AnimationRenderer();
        var options = new RenderOptions();
        long triangles = renderer.Render(Frame(still, 0, isAnimated: true), options).Statistics.Counters["triangles"];
        double alone = Enumerable.Range(1, 5).Average(i =>
            Time(() => new SceneRenderer(Frame(still, i / 5.0, isAnimated: true)).Render(options)).Seconds);
        double next = Enumerable.Range(1, 100).Average(i =>
            Time(() => renderer.Render(Frame(still, i / 100.0, isAnimated: true), options)).Seconds);
        long early = GC.GetTotalMemory(forceFullCollection: true);
        for (int i = 101; i <= 1000; i++)
            renderer.Render(Frame(still, (i - 1) % 100 / 100.0 + 0.01, isAnimated: true), options);
        long late = GC.GetTotalMemory(forceFullCollection: true);
        Row(
            $"{triangles:N0}", $"{alone * 1000:F0} ms", $"{next * 1000:F1} ms", $"{alone / next:F1}x",
            $"{early >> 20} MB", $"{late >> 20} MB");
        GC.KeepAlive(renderer);
    }
}
