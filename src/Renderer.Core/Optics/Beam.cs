using Renderer.Core.Geometry;
using Renderer.Core.Imaging;

namespace Renderer.Core.Optics;

/// <summary>A ray from the eye, with the cone around it over which textures are filtered.</summary>
/// <param name="Origin">Off any surface.</param>
/// <param name="Direction">Of unit length.</param>
/// <param name="Weight">How much of what it sees reaches the eye.</param>
internal readonly record struct Beam(Vec3 Origin, Vec3 Direction, Rgb Weight)
{
    /// <summary>The cone's width at the origin.</summary>
    public double Width { get; init; }

    /// <summary>What the width gains in a unit of length.</summary>
    public double Spread { get; init; }

    /// <summary>How many bodies of glass it is inside.</summary>
    public int Media { get; init; }

    public Sight Sight { get; init; }
}
