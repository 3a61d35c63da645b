using Renderer.Core.Formats.SceneFiles;
using Renderer.Core.Geometry;
using Renderer.Core.Imaging;
using Renderer.Core.Scenes;

namespace Renderer.Core.Formats.Studios;

/// <summary>A square light, in the terms of a scene file's <c>rect</c>.</summary>
internal sealed record Softbox(string Name, Vec3 Center, Vec3 LookAt, double Size, double Radiance)
{
    public AreaLight ToLight()
    {
        double half = Size * 0.5;
        Vec2[] outline = [new(-half, -half), new(half, -half), new(half, half), new(-half, half)];
        return new(Name, new Aim(Center, LookAt, new(0, 1, 0)).Place(outline), Rgb.Grey(Radiance));
    }
}
