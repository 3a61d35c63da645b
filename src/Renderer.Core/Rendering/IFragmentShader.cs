using Renderer.Core.Execution;
using Renderer.Core.Imaging;
using Renderer.Core.Shading;

namespace Renderer.Core.Rendering;

/// <summary>Gives fragments their values. Each thread has its own.</summary>
internal interface IFragmentShader
{
    /// <summary>The value where nothing is seen.</summary>
    Shade Background { get; }

    /// <summary>Whether the values depend on the light, and so may need finer shading where it changes.</summary>
    bool IsLit { get; }

    /// <summary>Whether the value jumps where the region changes.</summary>
    bool ShowsRegions => false;

    /// <summary>Whether <see cref="Bounced"/> has anything to add.</summary>
    bool HasBounces => false;

    /// <summary>Fills in a tile's light and values from <paramref name="first"/> on; 0 starts a new tile.</summary>
    void Shade(
        ReadOnlySpan<Fragment> fragments, int first, Span<Irradiance> light, Span<Shade> shades, TileMemory? memory);

    /// <summary>
    /// A fragment's sampled indirect light. It is asked for last, so that its noise decides nothing, and only of the
    /// fragments that are kept.
    /// </summary>
    Rgb Bounced(int fragment, double share) => default;

    void ReportCounters(RenderStatistics statistics);
}
