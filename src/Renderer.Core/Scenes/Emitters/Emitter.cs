namespace Renderer.Core.Scenes.Emitters;

/// <summary>Some of a body's facets, and the lights for them in its space; null if it would take too many.</summary>
internal sealed record Emitter(Body Body, Facet[] Facets, Func<IReadOnlyList<Light>?> Lights)
{
    public double Power { get; } = Facets.Power().Mean * Body.Gain;
}
