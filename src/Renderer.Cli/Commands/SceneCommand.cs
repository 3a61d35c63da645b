using System.CommandLine;
using Renderer.Cli.Options;

namespace Renderer.Cli.Commands;

/// <summary>A command whose first argument is a scene or a bare model.</summary>
internal abstract class SceneCommand : Subcommand
{
    private readonly Argument<string> _scene;

    protected SceneCommand(string name, string description, string scene = "A YAML scene or a model")
        : base(name, description)
    {
        Add(_scene = new("SCENE") { Description = scene });
        Add(CommonFlags.Up());
    }

    protected string ScenePath(ParseResult arguments) => arguments.GetRequiredValue(_scene);
}
