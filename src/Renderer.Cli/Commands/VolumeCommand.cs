using System.CommandLine;
using Renderer.Cli.Options;
using Renderer.Cli.Reports;
using Renderer.Cli.Shell;
using Renderer.Core.Files;
using Renderer.Core.Formats.Obj;
using Renderer.Core.Scenes;
using Renderer.Shadows.Volumes;

namespace Renderer.Cli.Commands;

/// <summary><c>penumbra visibility volume</c>: exports all that a point light cannot see, as a closed mesh.</summary>
internal sealed class VolumeCommand : SceneCommand
{
    private readonly Option<string?> _output = Flag.File("--output", "The volume, as an OBJ model", "-o");

    private readonly Option<string?> _from =
        new("--from") { HelpName = "LIGHT", Description = "The name of the point light, if there are several" };

    private readonly Option<int?> _frame = CommonFlags.Frame();
    private readonly Option<bool> _json = Flag.Switch("--json", "Print the summary as JSON");
    private readonly Option<bool> _quiet = CommonFlags.Quiet("Show no progress");

    public VolumeCommand()
        : base("volume", "Export a point light's shadow volume as a closed mesh.", "A YAML scene with a point light")
    {
        _output.Required = true;
        AddOptions(_output, _frame, _from, _json, _quiet);
    }

    public override IReadOnlyList<string> Examples =>
    [
        "penumbra visibility volume room.yaml -o shadow.obj",
        "penumbra visibility volume room.yaml -o shadow.obj --from bulb --json",
    ];

    public override ExitCode Run(ParseResult arguments, CommandContext context)
    {
        string path = ScenePath(arguments), output = arguments.GetRequiredValue(_output)!;
        if (!output.EndsWith(".obj", StringComparison.OrdinalIgnoreCase))
            throw new InputException(output, "a shadow volume is written as an OBJ model; end the name with .obj");
        context.Reserve(output);

        var scene = context.LoadScene(path, arguments.GetValue(_frame));
        var light = arguments.GetValue(_from) is { } name ? NamedLight(scene, name, path) : OnlyLight(scene, path);
        var volume = BusyLine.Run(
            context.Terminal, "Solving", arguments.GetValue(_quiet),
            () => ShadowVolume.Build(new(scene), light.Position, cancellation: context.Cancellation));
        if (volume.Mesh.Triangles.Length == 0)
            context.Terminal.Warn($"{path}: nothing blocks {Wording.Quote(light.Name)}, so the volume is empty");
        context.WriteFile(
            output, stream => ObjWriter.Write(stream, $"{light.Name}-shadow", volume.Mesh, context.Cancellation));

        var report = new VolumeReport(light, volume);
        if (arguments.GetValue(_json))
            context.Terminal.Output.Write(Json.Object(report.WriteMembers));
        else
            context.Terminal.Print($"{output} holds the shadow volume of {Wording.Quote(light.Name)}", report.Rows());
        return ExitCode.Success;
    }

    private static PointLight OnlyLight(Scene scene, string path) => PointLightNames(scene) switch
    {
        [] => throw new InputException(
            path, $"a shadow volume needs a point light, and there is none; {AddPointLight(path)}"),
        [_] => scene.Lights.OfType<PointLight>().Single(),
        var names => throw new InputException(
            path, $"there are {names.Length} point lights, so name one with --from; {Wording.Expected(names)}"),
    };

    private static PointLight NamedLight(Scene scene, string name, string path)
    {
        string[] names = PointLightNames(scene);
        string quoted = Wording.Quote(name);
        return scene.Lights.Where(light => light.Name == name).ToArray() switch
        {
            [PointLight light] => light,
            [] => throw new InputException(path, names.Length > 0
                ? $"no light is named {quoted}; {Wording.Suggest(name, names)}"
                : $"no light is named {quoted}, and there is no point light; {AddPointLight(path)}"),
            [var other] => throw new InputException(path,
                $"{quoted} is {(other is SunLight ? "a sun" : "an area light")}, and a shadow volume needs a "
                + "point light; " + (names.Length > 0 ? Wording.Expected(names) : AddPointLight(path))),
            var lights => throw new InputException(
                path, $"{lights.Length} lights are named {quoted}; rename all but one"),
        };
    }

    private static string AddPointLight(string path) =>
        Remedy.InScene(path, "add one, such as {type: point, position: [0, 3, 0], intensity: 10}");

    private static string[] PointLightNames(Scene scene) =>
        [.. scene.Lights.OfType<PointLight>().Select(light => light.Name)];
}
