using Renderer.Core.Geometry;
using Renderer.Core.Imaging;

namespace Renderer.Core.Scenes;

/// <summary>
/// A point that shines evenly in all directions. A surface that faces it at distance r receives intensity / r².
/// </summary>
internal sealed record PointLight(string Name, Vec3 Position, Rgb Intensity) : Light(Name, [Position])
{
    public override Rgb RadianceAlong(Vec3 origin, Vec3 direction, double reach) => default;
}
