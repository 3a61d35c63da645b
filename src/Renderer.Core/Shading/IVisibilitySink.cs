namespace Renderer.Core.Shading;

/// <summary>Receives the answers of an <see cref="ILightVisibility"/>.</summary>
internal interface IVisibilitySink
{
    /// <summary>The point sees all of the light that is above its horizon.</summary>
    void SeesAll(int point);

    /// <summary>
    /// The point sees <paramref name="part"/>, which is above its horizon and is valid only during the call.
    /// A vast region comes in several parts, which do not overlap.
    /// </summary>
    void SeesPart(int point, Outline part);
}
