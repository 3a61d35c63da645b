using Renderer.Core.Execution;
using Renderer.Core.Imaging;
using Renderer.Core.Optics;
using Renderer.Core.Raster;
using Renderer.Core.Scenes;
using Renderer.Core.Shading;

namespace Renderer.Core.Rendering;

/// <summary>Shades the picture of a scene that has more than plain diffuse surfaces, or has bounces.</summary>
internal sealed class MaterialShader(Scene scene, TriangleSoup soup, TriangleBins bins, Wavefront waves)
    : IFragmentShader
{
    /// <summary>A shadow fainter than this is the rounding of none.</summary>
    private const double Faintest = 1e-7;

    public Shade Background { get; } = PassShader.BackgroundOf(scene, RenderPass.Beauty);

    public bool IsLit => true;

    public bool HasBounces => waves.HasBounces;

    public void Shade(
        ReadOnlySpan<Fragment> fragments, int first, Span<Irradiance> light, Span<Shade> shades, TileMemory? memory)
    {
        var view = bins.View;
        waves.Begin(first, fragments.Length);
        for (int i = first; i < fragments.Length; i++)
        {
            ref readonly var fragment = ref fragments[i];
            double size = Math.Sqrt((double)fragment.Samples / bins.Pattern.Length);
            var beam = new Beam(default, view.SightTo(fragment.Point.Position), Rgb.Grey(1))
            {
                Width = view.Footprint(fragment.Depth) * size,
                Spread = view.IsPerspective ? view.PixelSize * size : 0,
            };
            waves.AddFirst(i, new(beam, fragment.Point, fragment.IsFront));
            memory?.Visit(soup, fragment.Point, out _);
        }

        waves.Run(light);
        for (int i = first; i < fragments.Length; i++)
        {
            var (radiance, specular) = waves.ResultOf(i);
            shades[i] = soup.Objects[fragments[i].Part].IsShadowCatcher
                ? Caught(light[i])
                : new() { Color = radiance, Specular = specular };
        }
    }

    public Rgb Bounced(int fragment, double share) => waves.Bounced(fragment, share);

    public void ReportCounters(RenderStatistics statistics) => waves.ReportCounters(statistics);

    /// <summary>The background, dimmed by the share of the light that the shadows take away.</summary>
    private Shade Caught(Irradiance light)
    {
        var ambient = scene.Ambient * Math.PI;
        (light.Received, light.Unshadowed) = (light.Received + ambient, light.Unshadowed + ambient);
        double kept = light.Received.Mean / light.Unshadowed.Mean;
        return kept < 1 - Faintest
            ? new() { Color = Background.Color * light.Share, Transparency = Background.Transparency * kept }
            : Background;
    }
}
