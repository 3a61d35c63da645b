using Renderer.Core.Imaging;
using Renderer.Core.Scenes;
using Renderer.Tests.Shadows;
using static Renderer.Tests.Stage;

namespace Renderer.Tests.Verification;

/// <summary>Scenes on which a plain t-test raises false alarms, and a few ordinary ones.</summary>
internal static class HardScenes
{
    public static TheoryData<string> Names =>
    [
        "blocker", "hair", "slanted hair", "slit", "light on the floor", "light through a wall", "distant light",
        "faint light", "black", "two colours", "point light", "soup", "lattice",
    ];

    /// <summary>Looks down on four units of floor from below all that casts a shadow.</summary>
    private static Camera Overhead => new(new(0, 0.5, 0), default, new(0, 0, -1)) { OrthographicHeight = 4 };

    private static Camera Aside => new(new(3, 2.5, 4), Up * 0.7, Up) { FieldOfView = 60 };

    private static SceneObject Blocker => Face(Level(-0.5, 0.5, 1.5, -0.5, 0.5));

    public static Scene Make(string name) => name switch
    {
        "blocker" => Of(Lamp, Floor, Blocker).SeenBy(Overhead),
        // Nearly every ray agrees, so nearly every pixel measures none of the variance that the sliver causes.
        "hair" => Of(Lamp, Floor, Face(Level(-4, 4, 2.9, 0, 1e-4))).SeenBy(Overhead),
        "slanted hair" => Of(Lamp, Floor, Face(new(-4, 2.9, -4), new(4, 2.9, 4), new(4, 2.9, 4.004))).SeenBy(Overhead),
        "slit" => Of(Lamp, Floor, Face(Level(-4, 4, 2.9, -4, 0)), Face(Level(-4, 4, 2.9, 1e-4, 4))).SeenBy(Overhead),
        // Most of the light comes from a part that most sets of rays miss.
        "light on the floor" => Of(Light(Level(-1, 1, 1e-3, -1, 1)), Floor).SeenBy(Overhead),
        "light through a wall" =>
            Of(Light(Level(-2, 2, 1, -2, 2)), Floor, Box(new(-3, 0, -1), new(3, 2, -0.9))).SeenBy(Aside),
        // The noise is below the rounding of single precision.
        "distant light" => Of(Light(Level(-0.5, 0.5, 1e4, -0.5, 0.5)), Floor).SeenBy(Overhead),
        "faint light" => Of(Lamp with { Radiance = Rgb.Grey(1e-42) }, Floor, Blocker).SeenBy(Overhead),
        "black" => Of(Lamp, Floor, Face(Level(-4, 4, 1, -4, 4))).SeenBy(Overhead),
        "two colours" => new Scene
        {
            Lights =
            [
                Lamp with { Radiance = new(50, 0, 0) },
                Light(Level(1, 2, 2, 0, 1)) with { Radiance = new(0.1, 0.2, 0) },
            ],
            Objects = [Floor, Blocker],
        }.SeenBy(Aside),
        // The blocker's diagonal runs exactly through the centres of pixels.
        "point light" =>
            new Scene { Lights = [new PointLight("bulb", Up * 3, Rgb.Grey(1))], Objects = [Floor, Blocker] }
                .SeenBy(Overhead),
        _ => RandomScenes.Make(name, seed: 1).Scene.SeenBy(Aside),
    };
}
