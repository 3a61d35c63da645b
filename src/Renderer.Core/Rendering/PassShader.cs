using Renderer.Core.Imaging;
using Renderer.Core.Scenes;
using Renderer.Core.Shading;

namespace Renderer.Core.Rendering;

/// <summary>The value of a fragment in one <see cref="RenderPass"/>.</summary>
internal sealed class PassShader(Scene scene, Finish[] finishes, RenderPass pass)
{
    public Rgb Background { get; } = pass switch
    {
        RenderPass.Beauty => scene.Background,
        RenderPass.Shadow => Rgb.Grey(1),
        _ => default,
    };

    public static bool NeedsLight(RenderPass pass) => pass is not (RenderPass.Depth or RenderPass.Normal);

    public Rgb Shade(in Fragment fragment, in Irradiance light)
    {
        ref readonly var finish = ref finishes[fragment.Part];
        return pass switch
        {
            RenderPass.Beauty =>
                finish.Color * (light.Received * (1 / Math.PI) + scene.Ambient) + (fragment.IsFront ? finish.Emission : default),
            RenderPass.Irradiance => light.Received,
            RenderPass.Shadow => light.Share,
            RenderPass.Depth => Rgb.Grey(fragment.Depth),
            _ => new(fragment.Point.MeanNormal.X, fragment.Point.MeanNormal.Y, fragment.Point.MeanNormal.Z),
        };
    }
}
