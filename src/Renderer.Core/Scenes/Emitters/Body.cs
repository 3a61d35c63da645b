using Renderer.Core.Geometry;

namespace Renderer.Core.Scenes.Emitters;

/// <summary>Glowing objects that move as one. Still ones are in world space, and others in their own.</summary>
internal sealed class Body(Actor[] actors)
{
    /// <summary>The gap between a light and its faces, as a share of its size.</summary>
    private const double Gap = 1e-7;

    private readonly Actor _leader = actors[0];

    public Actor[] Actors => actors;

    public bool Moves => _leader.At is not null;

    /// <summary>Takes power in its own space to power in the world.</summary>
    public double Gain => Moves ? _leader.LargestScale * _leader.LargestScale : 1;

    /// <summary>Its balls and flat patches, each once.</summary>
    public IEnumerable<Emitter> Emitters(CancellationToken cancellation)
    {
        List<Facet[]> flat = [];
        List<SphereLight> balls = [];
        foreach (var actor in actors)
        {
            cancellation.ThrowIfCancellationRequested();
            var facets = Facets.Distinct([.. Facets.Of(actor)]);
            if (facets.Length == 0)
                continue;
            if (actor.Deforms || actor.Stretches || Ball.All(facets) is not { } round)
            {
                flat.Add(facets);
                continue;
            }

            // A copy of a ball is no second light, and must not hide the first.
            round.RemoveAll(ball => balls.Take(EmitterLights.MostLights).Any(other => Ball.Coincide(ball, other)));
            balls.AddRange(round);
            if (round.Count > 0)
                yield return new(this, facets, () => round);
            else
                actor.First = actor.First with { CastsShadow = false };
        }

        foreach (var alike in flat.GroupBy(facets => Glow(facets[0].Owner.First.Material)))
        {
            var facets = Facets.Distinct([.. alike.SelectMany(some => some)]);
            // What is flat in one pose need not be in the next.
            var emitters = _leader.Deforms
                ? facets.Select(facet => new Emitter(this, [facet], () => [Cluster.StandIn([facet])!]))
                : Patches.Of(facets, cancellation).Select(patch =>
                    new Emitter(this, [.. patch], () => Panel.LightsOf(patch, EmitterLights.MostLights)));
            foreach (var emitter in emitters)
                yield return emitter;
        }

        static object Glow(Material material) => (material.Emission, material.EmissionMap);
    }

    /// <summary>A light that follows the body, and bends with the facets that it stands for.</summary>
    public Func<int, Light> Carry(Light light, Facet[] facets) => frame =>
    {
        if (_leader.At?.Invoke(frame) is not var (mesh, transform))
            return Lifted(light) with { IsOfFaces = true };
        var shaped = _leader.Deforms && light is AreaLight flat
            ? Cluster.StandIn(Array.ConvertAll(facets, facet => facet.On(mesh))) ?? flat with { Radiance = default }
            : light;
        return Lifted(shaped.Under(transform)) with { Name = light.Name, IsOfFaces = true };
    };

    /// <summary>Clear of its faces and their rounding, so that they neither block it nor are lit by it.</summary>
    private static Light Lifted(Light light)
    {
        if (light is not AreaLight area)
            return light;
        var box = Bounds.Of(area.Vertices);
        var lift = Polygon.VectorArea(area.Vertices).Normalized()
            * Math.Max(Gap * box.Size, 16 * Polygon.Rounding * box.Magnitude);
        return new AreaLight(area.Name, Array.ConvertAll(area.Vertices, vertex => vertex + lift), area.Radiance);
    }
}
