using System.CommandLine;
using Renderer.Cli.Options;
using Renderer.Cli.Shell;
using Renderer.Core.Files;
using Renderer.Core.Formats.ModelFiles;
using Renderer.Core.Formats.Models;
using Renderer.Core.Formats.Studios;

namespace Renderer.Cli.Commands;

/// <summary><c>penumbra init</c>: a scene file to edit, with the schema for editors beside it.</summary>
internal sealed class InitCommand : Subcommand
{
    private const string SchemaName = "penumbra.schema.json";

    private readonly Argument<string?> _model = new("MODEL")
    {
        Description = "The model to set up as 'render' would; without one, a few shapes",
        Arity = ArgumentArity.ZeroOrOne,
    };

    private readonly Option<string?> _output =
        Flag.File("--output", "The scene; by default the model's name with .yaml, or scene.yaml", "-o");

    private readonly Option<bool> _force = Flag.Switch("--force", "Replace the scene and the schema if they exist");

    public InitCommand()
        : base("init", "Write a commented scene file to start from.")
    {
        Add(_model);
        AddOptions(_output, CommonFlags.Up(), _force);
    }

    public override IReadOnlyList<string> Examples =>
    [
        "penumbra init chair.glb",
        "penumbra init bracket.stl --up z -o scenes/bracket.yaml",
        "penumbra init",
    ];

    public override ExitCode Run(ParseResult arguments, CommandContext context)
    {
        string? model = arguments.GetValue(_model);
        string output = arguments.GetValue(_output) ?? $"{Path.GetFileNameWithoutExtension(model) ?? "scene"}.yaml";
        bool replaces = arguments.GetValue(_force);
        if (model is null && context.Up is not null)
            throw new UsageException("--up needs a MODEL", this);
        if (model is not null && !ModelFile.IsModel(model))
            throw new InputException(model, "this is not a model; to name the scene that is written, use -o");
        if (Path.GetExtension(output).ToUpperInvariant() is not (".YAML" or ".YML"))
            throw new InputException(output, "a scene is written as YAML; end the name with .yaml");
        context.Reserve(output);
        if (!replaces && Path.Exists(output))
            throw new InputException(output, "this file exists; choose another with -o, or replace it with --force");

        string text = model is null ? Resource("starter.yaml") : SetUp(model, output, context);
        string schema = Path.Combine(Path.GetDirectoryName(output)!, SchemaName);
        // The scene comes last: if it were left behind by a failure, the same command would be refused next time.
        if (replaces || !Path.Exists(schema))
            context.WriteText(schema, () => Resource("scene.schema.json"));
        context.WriteText(output, () => $"# yaml-language-server: $schema=./{SchemaName}\n{text}");
        context.Terminal.Say($"wrote {output}; an editor can check it against {schema}");
        return ExitCode.Success;
    }

    private static string SetUp(string model, string output, CommandContext context)
    {
        var scene = context.LoadScene(model);
        string file = Path.GetRelativePath(Path.GetDirectoryName(Path.GetFullPath(output))!, Path.GetFullPath(model));
        return StudioText.Of(scene, file.Replace(Path.DirectorySeparatorChar, '/'), context.Up ?? UpAxis.Y);
    }

    private static string Resource(string name)
    {
        using var reader = new StreamReader(typeof(InitCommand).Assembly.GetManifestResourceStream(name)!);
        return reader.ReadToEnd();
    }
}
