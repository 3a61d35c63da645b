namespace Renderer.Core.Scenes.Emitters;

/// <summary>Makes lights of glowing faces: exact ones where a few will do, and else simpler stand-ins.</summary>
internal sealed class EmitterLights(ICollection<string> warnings, CancellationToken cancellation)
{
    /// <summary>Every light costs a pass over the image.</summary>
    public const int MostLights = 64;

    private const int MostStandIns = 48;

    /// <summary>When there are too many, only emitters with this share of the power are kept as they are.</summary>
    private const double StrongShare = 1.0 / 32;

    private readonly List<(Body Body, Light Light, Facet[] Facets)> _lights = [];

    /// <summary>The lights by frame. The actors are marked as their sources.</summary>
    public static IEnumerable<(Func<int, Light> At, bool Moves)> Of(
        List<Actor> actors, ICollection<string> warnings, CancellationToken cancellation)
    {
        var glowing = actors.FindAll(actor => actor.First.Material.Emission.Mean > 0);
        if (glowing.Count == 0)
            return [];
        var emitters = glowing.GroupBy(actor => actor.At is null ? null : actor.Rig ?? actor)
            .SelectMany(together => new Body([.. together]).Emitters(cancellation));
        var lights = new EmitterLights(warnings, cancellation);
        lights.Choose([.. emitters.Where(emitter => emitter.Power > 0)]);
        return lights.Attach(glowing);
    }

    private void Choose(List<Emitter> emitters)
    {
        if (emitters.Count <= MostLights && emitters.TrueForAll(emitter => TryKeep(emitter, MostLights)))
            return;

        _lights.Clear();
        double strong = StrongShare * emitters.Sum(emitter => emitter.Power);
        List<Emitter> rest = [];
        foreach (var emitter in emitters.OrderByDescending(emitter => emitter.Power))
        {
            if (emitter.Power < strong || !TryKeep(emitter, MostLights / 2))
                rest.Add(emitter);
        }
        StandIn(rest, Math.Min(MostStandIns, MostLights - _lights.Count));
    }

    private bool TryKeep(Emitter emitter, int most)
    {
        if (emitter.Lights() is not { } lights || _lights.Count + lights.Count > most)
            return false;
        _lights.AddRange(lights.Select(light => (emitter.Body, light, emitter.Facets)));
        return true;
    }

    private void StandIn(List<Emitter> emitters, int most)
    {
        List<(Body Body, Cluster Cluster)> clusters = [];
        List<Emitter> lit = [], dark = [];
        foreach (var own in emitters.GroupBy(emitter => emitter.Body))
        {
            List<Cluster> sides = [.. Cluster.BySide([.. own.SelectMany(emitter => emitter.Facets)])];
            bool fits = clusters.Count + sides.Count <= most;
            (fits ? lit : dark).AddRange(own);
            if (fits)
                clusters.AddRange(sides.Select(side => (own.Key, side)));
        }

        for (int splits = most - clusters.Count; splits > 0 && clusters.Exists(c => c.Cluster.Spread > 0); splits--)
        {
            cancellation.ThrowIfCancellationRequested();
            var worst = clusters.MaxBy(item => item.Cluster.Power * item.Body.Gain * item.Cluster.Spread);
            clusters.Remove(worst);
            clusters.AddRange(worst.Cluster.Halves().Select(half => (worst.Body, half)));
        }
        foreach (var (body, cluster) in clusters)
        {
            if (Cluster.StandIn(cluster.Facets) is { } light)
                _lights.Add((body, light, cluster.Facets));
        }

        Warn(lit, $"{clusters.Count} rectangles of the same power stand in for those of");
        Warn(dark, "they only glow, and light nothing, on");
    }

    private void Warn(List<Emitter> emitters, string outcome)
    {
        var owners = emitters.Select(emitter => emitter.Facets[0].Owner).DistinctBy(owner => owner.First.Name).ToList();
        if (owners is [var first, .. var others])
        {
            warnings.Add($"{first.Place}: the emissive faces would make more than {MostLights} lights, so {outcome} "
                + $"'{first.First.Name}'{(others.Count > 0 ? $" and {others.Count} more" : "")}");
        }
    }

    private List<(Func<int, Light> At, bool Moves)> Attach(List<Actor> actors)
    {
        foreach (var actor in _lights.Select(item => item.Body).Distinct().SelectMany(body => body.Actors))
            actor.First = actor.First with { IsLightSource = true };

        List<(Func<int, Light>, bool)> attached = [];
        Dictionary<string, int> counts = [];
        foreach (var (body, light, facets) in _lights.OrderBy(item => actors.IndexOf(item.Facets[0].Owner)))
        {
            var owner = facets[0].Owner;
            if (light is SphereLight)
                owner.First = owner.First with { CastsShadow = false };
            string name = $"{owner.First.Name}-light";
            int count = counts[name] = counts.GetValueOrDefault(name) + 1;
            attached.Add((body.Carry(light with { Name = count > 1 ? $"{name}-{count}" : name }, facets), body.Moves));
        }
        return attached;
    }
}
