namespace Renderer.Core.Scenes;

/// <summary>The quantity that an image's pixels hold.</summary>
public enum RenderPass
{
    /// <summary>The picture: radiance towards the camera.</summary>
    Beauty,

    /// <summary>Direct irradiance on the surface, without its colour.</summary>
    Irradiance,

    /// <summary>Direct irradiance as a share of what it would be without blockers: 1 is lit, 0 is umbra.</summary>
    Shadow,

    /// <summary>Distance along the camera's axis at the pixel's centre; 0 where nothing is seen.</summary>
    Depth,

    /// <summary>The shading normal in world space, on the camera's side; 0 where nothing is seen.</summary>
    Normal,

    /// <summary>
    /// A colour each for lit, penumbra and umbra, as the method classifies them for all lights together.
    /// </summary>
    Regions,

    /// <summary>The edges of the method's mesh, or of the scene's triangles if it has none, over the regions.</summary>
    Wireframe,
}
