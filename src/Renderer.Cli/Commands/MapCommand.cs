using System.CommandLine;
using Renderer.Cli.Options;
using Renderer.Cli.Reports;
using Renderer.Cli.Shell;
using Renderer.Core.Files;
using Renderer.Core.Formats.Studios;
using Renderer.Core.Raster;
using Renderer.Core.Scenes;
using Renderer.Shadows.Maps;

namespace Renderer.Cli.Commands;

/// <summary><c>penumbra visibility map</c>: writes what the camera sees, as a planar map or a line drawing.</summary>
internal sealed class MapCommand : SceneCommand
{
    /// <summary>
    /// A frame that is smaller than this, beside the camera's coordinates, is lost in their rounding.
    /// </summary>
    private const double SmallestFrame = 1e-12;

    private readonly Option<string?> _output =
        Flag.File("--output", "The map as .json, or a drawing as .svg; by default the JSON is printed", "-o");

    private readonly Option<bool> _sphere = Flag.Switch("--sphere", "Look in all directions from the camera");

    private readonly Option<double?> _creaseAngle = Flag.Number(
        "--crease-angle", "DEGREES", 0, 180, "The bend past which an edge is a crease; the default is 30");

    private readonly Option<(int Width, int Height)?> _size = Flag.Size("--size", "The view's size in pixels");
    private readonly Option<int?> _frame = CommonFlags.Frame();
    private readonly Option<bool> _quiet = CommonFlags.Quiet("Show no progress");

    public MapCommand()
        : base("map", "Write the camera's view as an exact planar map, or as a hidden-line drawing.")
    {
        AddOptions(_output, _sphere, _creaseAngle, _size, _frame, CommonFlags.Threads(), _quiet);
    }

    public override IReadOnlyList<string> Examples =>
    [
        "penumbra visibility map room.yaml -o drawing.svg",
        "penumbra visibility map room.yaml --sphere -o map.json",
        "penumbra visibility map engine.obj --crease-angle 20 -o engine.svg",
    ];

    public override ExitCode Run(ParseResult arguments, CommandContext context)
    {
        string path = ScenePath(arguments);
        string? output = arguments.GetValue(_output);
        bool isDrawing = output?.EndsWith(".svg", StringComparison.OrdinalIgnoreCase) == true;
        if (output is not null)
        {
            if (!isDrawing && !output.EndsWith(".json", StringComparison.OrdinalIgnoreCase))
                throw new InputException(output, "end the name with .json for the map, or with .svg for a drawing");
            context.Reserve(output);
        }

        // The camera that a render would have, without the studio's floor.
        var framed = new Studio(context.LoadScene(path)).Frame();
        var scene = SceneFrames.Select(framed, arguments.GetValue(_frame) ?? 1, path);
        var soup = new TriangleSoup(scene);
        var (width, height) = arguments.GetValue(_size) ?? (scene.Options.Width, scene.Options.Height);
        var camera = scene.Camera!;
        Chart chart = arguments.GetValue(_sphere)
            ? new SphereChart(camera, width)
            : new CameraChart(Resolvable(new(camera, width, height), path));
        double creaseAngle = arguments.GetValue(_creaseAngle) ?? VisibilityMap.DefaultCreaseAngle;
        bool quiet = arguments.GetValue(_quiet);
        var map = BusyLine.Run(
            context.Terminal, "Mapping", quiet,
            () => new VisibilityMap(soup, chart, creaseAngle, cancellation: context.Cancellation));
        if (map.Faces is [{ Facet: null }])
            context.Terminal.Warn($"{path}: the camera sees nothing");

        if (output is null)
        {
            MapReport.Write(context.Terminal.Output, map);
            return ExitCode.Success;
        }
        var strokes = isDrawing
            ? BusyLine.Run(context.Terminal, "Drawing", quiet, () => LineDrawing.Of(map, context.Workers))
            : null;
        context.WriteFile(output, stream =>
        {
            using var writer = new StreamWriter(stream, bufferSize: 1 << 16, leaveOpen: true);
            if (strokes is null)
                MapReport.Write(writer, map);
            else
                MapDrawing.Write(writer, map, strokes);
        });
        return ExitCode.Success;
    }

    private static View Resolvable(View view, string path) =>
        Math.Min(view.Width, view.Height) * view.PixelSize > SmallestFrame * (view.IsPerspective ? 1 : view.Eye.MaxNorm)
            ? view
            : throw new InputException(path, "the camera's view is too narrow to be mapped; widen it");
}
