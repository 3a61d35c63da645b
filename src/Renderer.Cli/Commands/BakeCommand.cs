using System.CommandLine;
using System.Diagnostics;
using Renderer.Cli.Options;
using Renderer.Cli.Reports;
using Renderer.Cli.Shell;
using Renderer.Core.Execution;
using Renderer.Core.Files;
using Renderer.Core.Scenes;
using Renderer.Shadows;
using Renderer.Shadows.Export;

namespace Renderer.Cli.Commands;

/// <summary><c>penumbra bake</c>: one scene to a mesh that carries its light.</summary>
internal sealed class BakeCommand : SceneCommand
{
    private readonly Option<string?> _output = Flag.File("--output", "The mesh, as .glb or .ply", "-o");
    private readonly Option<int?> _frame = CommonFlags.Frame();
    private readonly RenderFlags _flags = new();
    private readonly Option<string?> _stats = CommonFlags.Stats();
    private readonly Option<bool> _quiet = CommonFlags.Quiet();

    public BakeCommand()
        : base("bake", "Write a scene as a mesh with its light and shadows in the vertex colours.")
    {
        _output.Required = true;
        _flags.Method.Description = $"How to build the mesh: {MeshMethods}";
        _flags.Exposure.Description = "Brightens the colours; +1 doubles the light";
        _flags.ToneMap.Description = "The curve of the colours: srgb, filmic, linear";
        AddOptions([_output, _frame, .. _flags.Baking, _stats, _quiet]);
    }

    public override IReadOnlyList<string> Examples =>
    [
        "penumbra bake room.yaml -o room.glb",
        "penumbra bake room.yaml -o small.glb --tolerance 0.02 --exposure 1 --tonemap filmic",
        "penumbra bake room.yaml -o irradiance.ply",
    ];

    private static string MeshMethods =>
        string.Join(", ", Enum.GetValues<ShadowMethod>().Where(method => method.BuildsMesh()).Select(Flag.NameOf));

    public override ExitCode Run(ParseResult arguments, CommandContext context)
    {
        var clock = Stopwatch.StartNew();
        string path = ScenePath(arguments), output = arguments.GetRequiredValue(_output)!;
        string? stats = arguments.GetValue(_stats);
        bool quiet = arguments.GetValue(_quiet);
        if (arguments.GetValue(_flags.Method) is { } method && !method.BuildsMesh())
            throw new UsageException($"--method {Flag.NameOf(method)} builds no mesh; use {MeshMethods}", this);
        bool isGlb = IsGlb(output);
        context.Reserve(output, stats);

        var scene = context.LoadInStudio(path, arguments.GetValue(_frame), quiet);
        var load = clock.Elapsed;
        var options = _flags.Override(scene.Options, arguments);
        if (!options.Method.BuildsMesh())
            options = options with { Method = ShadowMethod.Bsp };
        if (scene.Lights.Count == 0 && scene.Ambient == default)
            context.Terminal.Warn($"{path}: there are no lights and no ambient, so every surface will be black");
        WarnOfLosses(scene, path, context);

        var statistics = new RenderStatistics();
        var mesh = BusyLine.Run(
            context.Terminal, "Baking", quiet,
            () => new SceneRenderer(scene).Bake(options, statistics, context.Cancellation));

        var lit = clock.Elapsed;
        var baked = new BakedScene(scene, mesh, options);
        IMeshFile file = isGlb
            ? new GlbFile(baked, output, context.Workers)
            : new PlyFile(baked, context.Cancellation);
        context.WriteFile(output, file.Write);
        statistics.Count("written_triangles", file.Triangles);

        var total = clock.Elapsed;
        var report = new RenderReport(options, statistics, load, Write: total - lit, total) { IsImage = false };
        if (stats is not null)
            context.WriteFile(stats, report.WriteJson);
        if (!quiet)
        {
            context.Terminal.Say(FormattableString.Invariant(
                $"wrote {output} ({file.Triangles:N0} triangles, {total.TotalSeconds:0.00} s)"));
        }
        return ExitCode.Success;
    }

    private static void WarnOfLosses(Scene scene, string path, CommandContext context)
    {
        Warn(item => (item.Material.ColorMap ?? item.Material.EmissionMap) is not null,
            "textures are baked only as finely as the mesh's vertices");
        Warn(item => item.Material.IsGlass || item.Material.Metallic > 0 || item.IsShadowCatcher,
            "metal, glass and shadow catchers are baked as opaque and diffuse");

        void Warn(Func<SceneObject, bool> loses, string loss)
        {
            if (scene.Objects.Where(loses).ToList() is not [var first, .. var others])
                return;
            string more = others.Count > 0 ? $" and {others.Count} more" : "";
            context.Terminal.Warn($"{path}: {loss}, on '{first.Name}'{more}");
        }
    }

    private static bool IsGlb(string path) => Path.GetExtension(path).ToLowerInvariant() switch
    {
        ".glb" => true,
        ".ply" => false,
        _ => throw new InputException(path, "unknown mesh format; end the name in .glb or .ply"),
    };
}
