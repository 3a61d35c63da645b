using Renderer.Core.Geometry;
using Renderer.Core.Imaging;
using Renderer.Core.Raster;
using Renderer.Core.Scenes;
using Renderer.Core.Shading;

namespace Renderer.Core.Rendering;

/// <summary>The value of a fragment in one <see cref="RenderPass"/>, given its irradiance.</summary>
internal sealed class PassShader(Scene scene, TriangleSoup soup, TriangleBins bins, RenderPass pass)
{
    public Shade Background { get; } = BackgroundOf(scene, pass);

    /// <summary>Whether the value jumps where the region changes.</summary>
    public bool ShowsRegions => pass == RenderPass.Regions;

    public static Shade BackgroundOf(Scene scene, RenderPass pass) => pass switch
    {
        RenderPass.Beauty => new() { Color = scene.Background, Transparency = scene.IsTransparent ? 1 : 0 },
        RenderPass.Shadow => new() { Color = Rgb.Grey(1) },
        _ => default,
    };

    public static bool NeedsLight(RenderPass pass) => pass is not (RenderPass.Depth or RenderPass.Normal);

    public Rgb Shade(in Fragment fragment, in Irradiance light)
    {
        ref readonly var finish = ref soup.Finishes[fragment.Part];
        return pass switch
        {
            RenderPass.Beauty => finish.Radiance(light.Received, scene.Ambient, fragment.IsFront),
            RenderPass.Irradiance => light.Received,
            RenderPass.Shadow => light.Share,
            RenderPass.Depth => Rgb.Grey(fragment.Depth),
            RenderPass.Normal =>
                new(fragment.Point.MeanNormal.X, fragment.Point.MeanNormal.Y, fragment.Point.MeanNormal.Z),
            RenderPass.Regions => ColorOf(light.Region),
            _ => Wireframe(fragment.Point, light.Region),
        };
    }

    private static Rgb ColorOf(Region region) => region switch
    {
        Region.Lit => new(1, 0.95, 0.8),
        Region.Penumbra => new(0.95, 0.6, 0.25),
        _ => new(0.25, 0.3, 0.5),
    };

    private static (Rgb Color, double Opacity) InkOf(EdgeMark mark) => mark switch
    {
        EdgeMark.Inner => (default, 0.15),
        EdgeMark.EdgeVertex => (new(0.1, 0.3, 0.85), 1),
        EdgeMark.ThreeEdges => (new(0.9, 0.1, 0.15), 1),
        EdgeMark.Contact => (new(0, 0.6, 0.2), 1),
        EdgeMark.Horizon => (new(0.65, 0.15, 0.8), 1),
        _ => (Rgb.Grey(0.08), 1),
    };

    private Rgb Wireframe(in SurfacePoint point, Region region)
    {
        var (view, (a, b, c), marks) = (bins.View, soup.Triangles[point.Triangle], soup.MarksOf(point.Triangle));
        var place = view.ToScreen(view.ToPixel(view.FromWorld(point.Position)));
        // Pale, and shaded a little so that shapes read.
        var color = (ColorOf(region) * 0.45 + Rgb.Grey(0.55)) * (0.88 + 0.12 * point.Normal.Dot(new(0.36, 0.8, 0.48)));
        return Draw(Draw(Draw(color, a, b, marks.AB), b, c, marks.BC), c, a, marks.CA);

        Rgb Draw(Rgb under, int from, int to, EdgeMark mark)
        {
            Vec3 line = view.Homogeneous(bins.Positions[from]).Cross(view.Homogeneous(bins.Positions[to]));
            double height = Math.Abs(line.Dot(new(place.X, place.Y, 1)));
            double pixels = height / (double.Hypot(line.X, line.Y) * view.PixelSize);
            var (ink, opacity) = InkOf(mark);
            double cover = pixels < 1 ? (1 - pixels) * opacity : 0;
            return under * (1 - cover) + ink * cover;
        }
    }
}
