using System.Text;
using Renderer.Core.Geometry;
using Renderer.Shadows.Plans;
using Renderer.Shadows.Visibility;
using static System.FormattableString;

namespace Renderer.Cli.Reports;

/// <summary>A floor plan as a self-contained SVG, seen from above with X to the right and Z down the page.</summary>
internal sealed class PlanDrawing
{
    private const double Side = 800, Margin = 30, LineHeight = 14, LetterWidth = 7;

    private readonly StringBuilder _svg = new();
    private readonly List<Bounds> _labels = [];
    private readonly Vec3 _corner;
    private readonly double _scale, _width, _height;

    private PlanDrawing(Bounds extent)
    {
        Vec3 size = Upright.Flat(extent.Max - extent.Min);
        (_corner, _scale) = (extent.Min, size.MaxNorm > 0 ? Side / size.MaxNorm : 1);
        (_width, _height) = (Math.Ceiling(size.X * _scale + 2 * Margin), Math.Ceiling(size.Z * _scale + 2 * Margin));
    }

    public static string Svg(
        string name,
        ViewRegion region,
        (int Polygon, Vec3 From, Vec3 To)[] all,
        VisibleSegment[] seen,
        Func<int, string> objectOf)
    {
        PlanDrawing plan = new(all.Aggregate(region.Bounds, (box, one) => box.Including(one.From).Including(one.To)));
        plan.Open(name, isCrowded: all.Length > 2000);
        plan.Group("hidden", all.Select(one => (objectOf(one.Polygon), one.From, one.To)));
        plan.Group("sight", seen.Select(one => (objectOf(one.Polygon), one.Witness.From, one.Witness.To)));
        plan.Region(name, region);
        (string Name, Vec3 From, Vec3 To)[] parts =
            [.. seen.SelectMany(one => one.Parts.Select(part => (objectOf(one.Polygon), part.From, part.To)))];
        plan.Group("visible", parts);
        plan.Label(name, region.Bounds.Center);
        foreach (var part in parts.OrderByDescending(one => (one.To - one.From).Length).DistinctBy(one => one.Name))
            plan.Label(part.Name, (part.From + part.To) * 0.5);
        return plan._svg.Append("</svg>\n").ToString();
    }

    private void Open(string name, bool isCrowded) => _svg.Append(Invariant($$"""
        <svg xmlns="http://www.w3.org/2000/svg" width="{{_width}}" height="{{_height}}"
         viewBox="0 0 {{_width}} {{_height}}" role="img">
        <title>What is seen from {{Markup.Escape(name)}}</title>
        <style>
        path { stroke-linecap: round; stroke-linejoin: round }
        .hidden { fill: none; stroke: #a9afba; stroke-width: {{(isCrowded ? 0.3 : 1.5)}} }
        .sight { fill: none; stroke: #e8c25a; stroke-width: {{(isCrowded ? 0.1 : 0.6)}} }
        .region { fill: #c9dbf7; stroke: #2563c9; stroke-width: {{(isCrowded ? 0.6 : 2)}} }
        .visible { fill: none; stroke: #c2280a; stroke-width: {{(isCrowded ? 0.6 : 3)}} }
        text { font: 12px sans-serif; fill: #16181d; text-anchor: middle; display: {{(isCrowded ? "none" : "inline")}} }
        </style>
        <rect width="100%" height="100%" fill="#fff"/>

        """));

    /// <summary>One path for each object, whose name shows when the pointer is over it.</summary>
    private void Group(string style, IEnumerable<(string Name, Vec3 From, Vec3 To)> segments)
    {
        _svg.Append(Invariant($"<g class=\"{style}\">\n"));
        foreach (var same in segments.GroupBy(segment => segment.Name))
            Path(same.Key, same.Select(segment => $"M{Place(segment.From)}L{Place(segment.To)}"));
        _svg.Append("</g>\n");
    }

    private void Region(string name, ViewRegion region)
    {
        _svg.Append("<g class=\"region\">\n");
        if (region.Point is { } point)
            Path(name, [$"M{Place(point)}m-4 0a4 4 0 0 0 8 0a4 4 0 0 0 -8 0"]);
        // All are wound alike, so that the two sides of a face do not cancel.
        var outlines = region.Faces.Select(face => $"M{string.Join('L', face.FacingUp().Vertices.Select(Place))}Z");
        if (region.Faces.Length > 0)
            Path(name, outlines.Distinct());
        _svg.Append("</g>\n");
    }

    private void Path(string name, IEnumerable<string> moves) =>
        _svg.Append("<path d=\"").AppendJoin("", moves).Append("\"><title>").Append(Markup.Escape(name))
            .Append("</title></path>\n");

    /// <summary>Writes a name just over a point and within the page, unless another is in the way.</summary>
    private void Label(string name, Vec3 point)
    {
        var (at, half) = (OnPage(point), Math.Min(name.Length * LetterWidth, _width) / 2);
        double x = Math.Clamp(at.X, half, _width - half), y = at.Y - 6;
        var box = new Bounds(new(x - half, y - LineHeight, 0), new(x + half, y, 0));
        if (_labels.Exists(box.Overlaps))
            return;
        _labels.Add(box);
        _svg.Append(Invariant($"<text x=\"{x:0.#}\" y=\"{y:0.#}\">{Markup.Escape(name)}</text>\n"));
    }

    private Vec2 OnPage(Vec3 point) =>
        new(Margin + (point.X - _corner.X) * _scale, Margin + (point.Z - _corner.Z) * _scale);

    private string Place(Vec3 point) => Invariant($"{OnPage(point).X:0.###} {OnPage(point).Y:0.###}");
}
