using Renderer.Core.Geometry;
using Renderer.Core.Scenes;

namespace Renderer.Cli.Animating;

/// <summary>Takes the camera once around the vertical through its target, to one step short of the start.</summary>
internal sealed class Turntable(int frameCount)
{
    public Scene Turn(Scene posed, int frame)
    {
        var camera = posed.Camera!;
        var turn = Transform.Compose(new(1, 1, 1), new(0, 360.0 * (frame - 1) / frameCount, 0), camera.LookAt);
        // Even a turn of nothing would round the position.
        return posed.With(camera: frame == 1 ? camera : camera with
        {
            Position = turn.Point(camera.Position - camera.LookAt),
            Up = turn.Direction(camera.Up),
        });
    }
}
