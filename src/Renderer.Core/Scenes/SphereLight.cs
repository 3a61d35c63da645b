using Renderer.Core.Geometry;
using Renderer.Core.Imaging;

namespace Renderer.Core.Scenes;

/// <summary>A ball whose surface emits evenly outwards. Its vertices are two corners of the box around it.</summary>
internal sealed record SphereLight(string Name, Vec3 Center, double Radius, Rgb Radiance)
    : Light(Name, [Center - new Vec3(1, 1, 1) * Radius, Center + new Vec3(1, 1, 1) * Radius])
{
    public override Rgb RadianceAlong(Vec3 origin, Vec3 direction, double reach)
    {
        Vec3 toCenter = Center - origin, aside = toCenter.Cross(direction);
        double entry = toCenter.Dot(direction) - Math.Sqrt(Radius * Radius - aside.Dot(aside));
        return entry > 0 && entry <= reach ? Radiance : default;
    }

    public override (Mesh Mesh, Rgb Radiance)? Surface() =>
        (Shapes.Sphere(Center, Radius, Shapes.DefaultSegments), Radiance);
}
