using Renderer.Benchmarks;

(string Name, string Description, Action<string[]> Run)[] benchmarks =
[
    ("exact", "[SCENE...]: the exact method against the reference, and the cost of anti-aliasing", ExactBenchmark.Run),
    ("gloss", "[SCENE...]: every surface glossy against every surface diffuse", GlossBenchmark.Run),
    ("scaling", "[sizes|lights|memory] [SCENE]: the exact method on ever more of each thing", ScalingBenchmark.Run),
    ("start", "a small render, from start to end, against an empty .NET program", StartBenchmark.Run),
    ("bsp", "[POLYGONS...]: Chin and Feiner's figure 8 on generated rooms", BspBenchmark.Run),
    ("mesh", "[SCENE...]: discontinuity meshes, and a new view from one against the exact method", MeshBenchmark.Run),
    ("motion", "[mesh|pixels]: incremental updates against starting again", MotionBenchmark.Run),
    ("load", "[MODEL... | obj|ply|stl|text.ply|text.stl...]: reading models, against Assimp", LoadBenchmark.Run),
    ("volume", "[SCENE...]: the union of a point light's shadow volumes against separate ones", VolumeBenchmark.Run),
    ("map", "[SCENE...]: visibility maps of 10,000 random triangles", MapBenchmark.Run),
    ("culling", "[SCENE...]: the raster pass of a walk through a maze, or of stills", CullingBenchmark.Run),
    ("pvs", "[rooms|walls|triangles] [ROW...]: visible sets, with the tests of Bittner's thesis", PvsBenchmark.Run),
    ("plans", "[segments|funnels|growth]: visible sets of floor plans and cities, in 2D and 2.5D", PlanBenchmark.Run),
];

if (args.Length > 0 && Array.Find(benchmarks, benchmark => benchmark.Name == args[0]).Run is { } run)
{
    run(args[1..]);
    return 0;
}

Console.Error.WriteLine("usage: dotnet run -c Release --project benchmarks/Renderer.Benchmarks -- NAME [ARGUMENTS]");
foreach (var (name, description, _) in benchmarks)
    Console.Error.WriteLine($"  {name,-8} {description}");
return 2;
