using Renderer.Core.Geometry;
using Renderer.Core.Materials;
using Renderer.Core.Scenes;
using Renderer.Shadows.Verification;
using static System.FormattableString;

namespace Renderer.Tests.Materials;

public class GlossTests
{
    private static readonly string Furnace = "lights:" + string.Concat(
        ((string[])["4, 0, 0", "-4, 0, 0", "0, 4, 0", "0, -4, 0", "0, 0, 4", "0, 0, -4"]).Select(at =>
            $"\n  - {{type: rect, center: [{at}], size: 8, look_at: [0, 0, 0], radiance: 1}}"));

    [Theory]
    [InlineData(0.3, 0.95)]
    [InlineData(0.55, 0.5)]
    [InlineData(1, 0.15)]
    public void The_table_holds_the_integral_of_the_textbook_lobe(double roughness, double cosine)
    {
        const int Steps = 600;
        Vec3 view = new(Math.Sqrt(1 - cosine * cosine), 0, cosine);
        double sum = 0;
        for (int i = 0; i < Steps * Steps; i++)
        {
            double polar = (i / Steps + 0.5) / Steps * Math.PI / 2, turn = (i % Steps + 0.5) / Steps * Math.Tau;
            Vec3 light = new(Math.Sin(polar) * Math.Cos(turn), Math.Sin(polar) * Math.Sin(turn), Math.Cos(polar));
            sum += Textbook(roughness, view, light) * Math.Sin(polar) * Math.PI * Math.PI / (Steps * Steps);
        }
        Assert.Equal(sum, LtcTable.At(roughness, cosine).Albedo, 2e-3);
    }

    [Fact]
    public void A_point_light_gives_the_textbook_lobe()
    {
        var image = Looks.Load($$"""
            {{Looks.FromAbove}}
            lights: [{type: point, position: [1, 2, 0], intensity: 5}]
            objects: [{ {{Looks.Ground}}, material: {color: 1, metallic: 1, roughness: 0.5} }]
            """).Picture(1);
        Assert.Equal(Textbook(0.5, new(0, 0, 1), new Vec3(1, 0, 2).Normalized()), image[0, 0].R, 1e-6);
    }

    [Theory]
    [InlineData(0.1, ShadowMethod.Exact)]
    [InlineData(0.25, ShadowMethod.Mesh)]
    [InlineData(0.4, ShadowMethod.Bsp)]
    [InlineData(0.6, ShadowMethod.Exact)]
    [InlineData(1, ShadowMethod.Exact)]
    public void Shadowed_highlights_on_metal_are_within_the_stated_error_at_each_pixel_on_average(
        double roughness, ShadowMethod method)
    {
        var scene = ShadowedMetal(roughness);
        double[] found = scene.Picture(20, options => options with { Method = method }).Reds();
        double[] sampled = scene.Picture(20, o => o with { Method = ShadowMethod.Reference, Samples = 2048 }).Reds();
        Assert.InRange(found.Zip(sampled, (a, b) => Math.Abs(a - b)).Sum() / sampled.Sum(), 0, GlossJudge.StatedError);
    }

    [Fact]
    public void Verify_passes_true_gloss_and_would_fail_it_six_percent_too_bright()
    {
        var scene = ShadowedMetal(0.3);
        var verdict = new Verifier(scene, new() { Width = 20, Height = 20, Samples = 512 }).Verify();
        Assert.True(verdict is { Passed: true, GlossError: < 0.02 });

        var (image, black) = (scene.Picture(20), Looks.Painted(20, 20, (_, _) => default));
        var reference = new ReferenceEstimate(black, 64);
        for (int seed = 0; seed < 16; seed++)
        {
            reference.Add(
                scene.Picture(20, o => o with { Method = ShadowMethod.Reference, Samples = 64, Seed = seed }));
        }
        var brighter = Looks.Painted(20, 20, (x, y) => image[x, y] * 1.06);
        Assert.False((verdict with { GlossError = GlossJudge.Measure(brighter, reference, black) }).Passed);
    }

    [Theory]
    [InlineData("roughness: 0", 0.999)]
    [InlineData("roughness: 0.07", 0.99)]
    [InlineData("roughness: 0.5", 0.99)]
    [InlineData("roughness: 1", 0.99)]
    [InlineData("metallic: 0.5, roughness: 0.3", 0.9)]
    [InlineData("metallic: 1, roughness: 0", 0.999)]
    [InlineData("metallic: 1, roughness: 0.15", 0.95)]
    [InlineData("metallic: 1, roughness: 0.6", 0.75)]
    [InlineData("glass: true", 0.9)]
    public void A_white_furnace_gains_no_energy(string material, double least)
    {
        string ball = $$"""
            camera: {position: [0.1, 0.15, 2], look_at: [0, 0, 0], orthographic: 1.3}
            objects: [{type: sphere, radius: 1, segments: 48, smooth: false, material: {color: 1, {{material}} } }]
            """;
        var sky = Looks.Load($"{ball}\nambient: 1\nimage: {{background: 1}}\nlights: []");
        var room = Looks.Load($"{ball}\n{Furnace}");

        Assert.All(sky.Picture(12).Reds(), value => Assert.InRange(value, least, 1 + 1e-6));
        Assert.InRange(sky.Picture(6, o => o with { Bounces = 4, Samples = 128 }).Reds().Average(), least, 1.003);
        // Between six lights the closed form errs either way, by its stated error, but not on the whole.
        double[] lit = room.Picture(12).Reds();
        Assert.InRange(lit.Max(), 0, 1 + GlossJudge.StatedError);
        Assert.InRange(lit.Average(), material.Contains("glass") ? 0 : least, 1.003);
    }

    [Theory]
    [InlineData(0.2, 1.1)]
    [InlineData(0.4, 1.03)]
    public void A_lobe_that_a_facet_cuts_in_two_gains_little_at_any_pixel_of_a_furnace(double roughness, double most)
    {
        var room = Looks.Load(Invariant($$"""
            camera: {position: [1, 1.3, 2], look_at: [0, 0, 0], orthographic: 2}
            objects:
              - {type: sphere, radius: 1, segments: 24, material: {color: 1, metallic: 1, roughness: {{roughness}} } }
            {{Furnace}}
            """));
        Assert.InRange(room.Picture(48).Reds().Max(), 0.95, most);
    }

    [Theory]
    [InlineData("metallic: 1, roughness: 0")]
    [InlineData("metallic: 1, roughness: 0.3")]
    [InlineData("glass: true")]
    public void A_smooth_ball_reflects_as_one_under_bsp(string material)
    {
        var scene = Looks.Load($$"""
            camera: {position: [0, 2, 5], look_at: [0, 0.7, 0], fov: 8}
            lights: [{type: rect, center: [1, 3, 4], size: 2, look_at: [0, 0, 0], radiance: 9}]
            objects: [{type: sphere, center: [0, 0.7, 0], radius: 0.7, segments: 8, material: { {{material}} } }]
            """);
        double[] exact = scene.Picture(16, o => o with { KeepsFacetShadows = true }).Reds();
        double[] found = scene.Picture(16, o => o with { Method = ShadowMethod.Bsp }).Reds();
        Assert.InRange(found.Zip(exact, (a, b) => Math.Abs(a - b)).Sum() / exact.Sum(), 0, 0.005);
    }

    private static Scene ShadowedMetal(double roughness) => Looks.Load(Invariant($$"""
        camera: {position: [0, 2, 4], look_at: [0, 0, 0], fov: 35}
        materials: {metal: {color: [0.9, 0.6, 0.3], metallic: 1, roughness: {{roughness}} } }
        lights: [{type: rect, center: [0, 2, -3], size: [2, 1], look_at: [0, 0, 0], radiance: 5}]
        objects:
          - { {{Looks.Ground}}, material: metal}
          - {type: box, min: [-0.4, 0.1, -1], max: [0.1, 0.7, -0.7], material: metal}
        """));

    /// <summary>D G / (4 cos), as Heitz (2014) writes it.</summary>
    private static double Textbook(double roughness, Vec3 view, Vec3 light)
    {
        double alpha2 = Math.Pow(roughness, 4), cosine = (view + light).Normalized().Z;
        double distribution = alpha2 / (Math.PI * Math.Pow(cosine * cosine * (alpha2 - 1) + 1, 2));
        return distribution / (1 + Lambda(view.Z) + Lambda(light.Z)) / (4 * view.Z);

        double Lambda(double z) => (Math.Sqrt(1 + alpha2 * (1 / (z * z) - 1)) - 1) / 2;
    }
}
