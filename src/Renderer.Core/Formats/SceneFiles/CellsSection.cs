using Renderer.Core.Formats.Yaml;
using Renderer.Core.Geometry;
using Renderer.Core.Scenes;

namespace Renderer.Core.Formats.SceneFiles;

/// <summary>Reads <c>cells</c>. A cell's keys say whether it is a polygon or a box.</summary>
internal static class CellsSection
{
    public static List<ViewCell> Read(YamlValue section, ICollection<string> warnings, CancellationToken cancellation)
    {
        List<ViewCell> cells = [];
        var names = new Names(warnings);
        foreach (var item in section.List("the cell"))
        {
            cancellation.ThrowIfCancellationRequested();
            var map = item.Mapping().Allow("name", "vertices", "min", "max");
            bool isBox = map.Optional("min") is not null || map.Optional("max") is not null;
            if (isBox == map.Optional("vertices") is not null)
                throw map.Error("needs either 'vertices', for a polygon, or 'min' and 'max', for a box");
            string name = names.Next(map, "cell");
            cells.Add(isBox ? ReadBox(map, name) : ReadPolygon(map, name));
        }

        return cells;
    }

    private static BoxCell ReadBox(YamlMapping map, string name)
    {
        var box = Shape.ReadBox(map).Bounds;
        Extent.Check(box, map);
        return new(name, box);
    }

    private static PolygonCell ReadPolygon(YamlMapping map, string name)
    {
        var vertices = PolygonValue.Read(map["vertices"]);
        Extent.Check(Bounds.Of(vertices), map);
        return new(name, Polygon.Warp(vertices) > 0 ? Polygon.Planarized(vertices) : vertices);
    }
}
