namespace Renderer.Core.Scenes;

/// <summary>A way to find how much of each light a point receives.</summary>
public enum ShadowMethod
{
    /// <summary>The exact visible part of each light, integrated in closed form.</summary>
    Exact,

    /// <summary>Stochastic shadow rays: an independent check, with noise.</summary>
    Reference,

    /// <summary>Penumbra and umbra BSP trees cut surfaces into fragments, over which light is interpolated.</summary>
    Bsp,

    /// <summary>A discontinuity mesh, each face of which knows in symbolic form what it sees of each light.</summary>
    Mesh,
}
