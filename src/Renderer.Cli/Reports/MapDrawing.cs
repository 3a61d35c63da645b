using Renderer.Cli.Options;
using Renderer.Shadows.Maps;
using static System.FormattableString;

namespace Renderer.Cli.Reports;

/// <summary>
/// A hidden-line drawing as SVG: unfilled paths and nothing else, as a plotter wants, in a layer for each class of edge
/// and a group for each object.
/// </summary>
internal static class MapDrawing
{
    public static void Write(TextWriter output, VisibilityMap map, List<Stroke> strokes)
    {
        var (width, height) = map.Chart.Page;
        output.Write("<svg xmlns=\"http://www.w3.org/2000/svg\" ");
        output.Write("xmlns:inkscape=\"http://www.inkscape.org/namespaces/inkscape\"\n");
        output.Write(Invariant($"  width=\"{width}\" height=\"{height}\" viewBox=\"0 0 {width} {height}\"\n"));
        output.Write("  fill=\"none\" stroke=\"black\" stroke-linecap=\"round\" stroke-linejoin=\"round\">\n");
        foreach (var layer in strokes.GroupBy(stroke => stroke.Kind))
        {
            string name = Flag.NameOf(layer.Key);
            double pen = Math.Max(width, height) / 1280 * (layer.Key <= EdgeKind.Contour ? 1.4 : 0.8);
            output.Write($"<g id=\"{name}\" inkscape:groupmode=\"layer\" inkscape:label=\"{name}\" ");
            output.Write(Invariant($"stroke-width=\"{pen:0.####}\">\n"));
            foreach (var owned in layer.GroupBy(stroke => stroke.Object))
            {
                output.Write($"<g><title>{Markup.Escape(map.NameOf(owned.Key))}</title>\n");
                foreach (var stroke in owned)
                    WritePath(output, stroke);
                output.Write("</g>\n");
            }
            output.Write("</g>\n");
        }
        output.Write("</svg>\n");
    }

    private static void WritePath(TextWriter output, Stroke stroke)
    {
        bool isLoop = stroke.Points[0] == stroke.Points[^1];
        output.Write("<path d=\"");
        foreach (var (i, (x, y)) in stroke.Points.SkipLast(isLoop ? 1 : 0).Index())
            output.Write(Invariant($"{(i == 0 ? "M" : i == 1 ? " L" : " ")}{x:0.###},{y:0.###}"));
        output.Write(isLoop ? " Z\"/>\n" : "\"/>\n");
    }
}
