using Renderer.Core.Formats.ModelFiles;

namespace Renderer.Cli.Commands;

/// <summary>Advice that depends on what kind of file a command was given.</summary>
internal static class Remedy
{
    /// <summary>An edit to a scene file, which a bare model does not have yet.</summary>
    public static string InScene(string path, string edit) =>
        ModelFile.IsModel(path) ? $"write a scene for the model with 'penumbra init', and there {edit}" : edit;
}
