namespace Renderer.Shadows.Visibility;

/// <summary>Whether something is seen. The default value says that it is hidden.</summary>
/// <param name="IsVisible">True too where lines seem to get through but no ray along them is clear.</param>
/// <param name="Witness">Verified against the scene's triangles.</param>
internal readonly record struct Sighting(bool IsVisible, Witness? Witness)
{
    public static Sighting Unverified => new(true, null);

    public static Sighting By(Witness witness) => new(true, witness);

    public Sighting Reversed() => this with { Witness = Witness is var (from, to) ? new(to, from) : null };

    /// <summary>The better of two sightings of one thing.</summary>
    public Sighting Or(in Sighting other) => Witness is null && other.IsVisible ? other : this;
}
