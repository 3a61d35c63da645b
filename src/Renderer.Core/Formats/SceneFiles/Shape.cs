using Renderer.Core.Files;
using Renderer.Core.Formats.Models;
using Renderer.Core.Formats.Yaml;
using Renderer.Core.Geometry;
using Renderer.Core.Scenes;

namespace Renderer.Core.Formats.SceneFiles;

/// <summary>An object's geometry, measured but not yet built, so that limits can be checked first.</summary>
internal sealed record Shape(long Triangles, Bounds Bounds, Func<Model> Build)
{
    private Shape(int triangles, Bounds bounds, Func<Mesh> build)
        : this(triangles, bounds, () => new Model([new("", build())]))
    {
    }

    public static Shape Of(Model model) => new(
        model.Objects.Sum(part => (long)part.Mesh.Triangles.Length),
        model.Objects.Aggregate(Bounds.Empty, (all, part) => all.Including(part.Mesh.BoundsUnder(part.Transform))),
        () => model);

    public static Shape ReadPolygon(YamlMapping map)
    {
        var vertices = PolygonValue.Read(map["vertices"]);
        return new(vertices.Length - 2, Bounds.Of(vertices), () => Shapes.Polygon(vertices));
    }

    public static Shape ReadBox(YamlMapping map)
    {
        Vec3 min = map["min"].Vector(), max = map["max"].Vector();
        for (int axis = 0; axis < 3; axis++)
        {
            if (max[axis] - min[axis] < Limits.ShortestLength)
                throw map["max"].Error($"must be above 'min' on every axis, but is not on {"XYZ"[axis]}");
        }

        return new(Shapes.BoxTriangles, new(min, max), () => Shapes.Box(min, max));
    }

    public static Shape ReadSphere(YamlMapping map)
    {
        var (center, segments) = ReadRound(map);
        double radius = map["radius"].Length();
        return new(
            Shapes.SphereTriangles(segments), Around(center, radius, radius),
            () => Shapes.Sphere(center, radius, segments));
    }

    public static Shape ReadCylinder(YamlMapping map)
    {
        var (center, segments) = ReadRound(map);
        double radius = map["radius"].Length(), height = map["height"].Length();
        return new(
            Shapes.CylinderTriangles(segments), Around(center, radius, height / 2),
            () => Shapes.Cylinder(center, radius, height, segments));
    }

    public static Shape ReadTorus(YamlMapping map)
    {
        var (center, segments) = ReadRound(map);
        double major = map["major_radius"].Length(), minor = map["minor_radius"].Length();
        if (minor >= major)
            throw map["minor_radius"].Error("must be less than 'major_radius'");
        return new(
            Shapes.TorusTriangles(segments), Around(center, major + minor, minor),
            () => Shapes.Torus(center, major, minor, segments));
    }

    private static (Vec3 Center, int Segments) ReadRound(YamlMapping map) =>
        (map.Optional("center")?.Vector() ?? default, map.Optional("segments")?.Segments() ?? Shapes.DefaultSegments);

    private static Bounds Around(Vec3 center, double radius, double halfHeight) =>
        new(center - new Vec3(radius, halfHeight, radius), center + new Vec3(radius, halfHeight, radius));
}
