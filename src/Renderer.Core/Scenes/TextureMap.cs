using System.Numerics;
using Renderer.Core.Geometry;
using Renderer.Core.Imaging.Textures;

namespace Renderer.Core.Scenes;

/// <summary>A texture as laid on a surface: a mesh's (u, v) falls at u U + v V + Origin in it.</summary>
internal sealed record TextureMap(Texture Texture)
{
    public Vec2 U { get; init; } = new(1, 0);

    public Vec2 V { get; init; } = new(0, 1);

    public Vec2 Origin { get; init; }

    public Wrap WrapU { get; init; }

    public Wrap WrapV { get; init; }

    /// <summary>For a map of one value, which it is: red, green, blue or alpha, from 0.</summary>
    public int Channel { get; init; }

    public Vec2 Direction(Vec2 step) => U * step.X + V * step.Y;

    public Vector4 Filter(in Footprint on) =>
        Texture.Filter(new(Direction(on.Center) + Origin, Direction(on.Across), Direction(on.Down)), WrapU, WrapV);
}
