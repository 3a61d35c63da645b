using Renderer.Core.Comparison;
using Renderer.Core.Formats.Models;
using Renderer.Core.Scenes;

namespace Renderer.Cli.Suites;

/// <summary>One scene, and the image that it should give.</summary>
/// <param name="Name">Unique in its suite.</param>
/// <param name="Scene">A path from the current folder.</param>
/// <param name="Reference">A path from the current folder.</param>
/// <param name="Tolerances">How far the render may be from the reference.</param>
/// <param name="Override">Turns the scene's own options into the case's.</param>
internal sealed record SuiteCase(
    string Name, string Scene, string Reference, Tolerances Tolerances, Func<RenderOptions, RenderOptions> Override)
{
    /// <summary>The frame of the scene's animation.</summary>
    public int Frame { get; init; } = 1;

    /// <summary>For a bare model.</summary>
    public UpAxis? Up { get; init; }
}
