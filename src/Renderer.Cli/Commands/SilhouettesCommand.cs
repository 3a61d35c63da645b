using System.CommandLine;
using Renderer.Cli.Options;
using Renderer.Cli.Reports;
using Renderer.Cli.Shell;
using Renderer.Core.Files;
using Renderer.Core.Formats.Obj;
using Renderer.Core.Geometry;

namespace Renderer.Cli.Commands;

/// <summary><c>penumbra visibility silhouettes</c>: lists the edges that outline a scene, seen from a region.</summary>
internal sealed class SilhouettesCommand : RegionCommand
{
    private readonly Option<string?> _output = Flag.File("--output", "Also write the edges as OBJ lines", "-o");

    public SilhouettesCommand()
        : base("silhouettes", "List the edges that a cell or a light sees against the sky.",
            "The cell or light to see from") =>
        Add(_output);

    public override IReadOnlyList<string> Examples =>
    [
        "penumbra visibility silhouettes street.yaml --from window",
        "penumbra visibility silhouettes street.yaml --from window -o skyline.obj",
    ];

    public override ExitCode Run(ParseResult arguments, CommandContext context)
    {
        string? output = arguments.GetValue(_output);
        if (output is not null)
        {
            if (!output.EndsWith(".obj", StringComparison.OrdinalIgnoreCase))
                throw new InputException(output, "silhouettes are written as OBJ lines; end the name with .obj");
            context.Reserve(output);
        }
        var scene = Load(arguments, context);
        var region = scene.Find(From(arguments), allowsObjects: false);
        (string, Vec3, Vec3)[] edges = Solve(arguments, context, () => scene.Visibility.Silhouettes(region)
            .Select(edge => (scene.ObjectOf(edge.Polygon), edge.From, edge.To))
            .ToArray());
        if (output is not null)
            context.WriteFile(output, stream => ObjWriter.WriteLines(stream, edges, context.Cancellation));
        context.Terminal.Output.Write(VisibilityReport.Silhouettes(edges));
        return ExitCode.Success;
    }
}
