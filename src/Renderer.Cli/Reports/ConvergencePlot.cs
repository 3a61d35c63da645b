using Renderer.Cli.Options;
using Renderer.Shadows.Verification;
using static System.FormattableString;

namespace Renderer.Cli.Reports;

/// <summary>A convergence as a self-contained SVG: error and time against rays, on logarithmic axes.</summary>
internal static class ConvergencePlot
{
    private const int Width = 340, Top = 92, Bottom = 362;

    public static string Svg(Convergence convergence, string scene)
    {
        string method = Flag.NameOf(convergence.Method), title = Markup.Escape(scene);
        var steps = convergence.Steps;
        var errors = new Panel(70, steps[^1].Samples, steps.Select(step => step.Rmse));
        // The label of the analytic method's time needs room below it.
        double[] seconds = [convergence.Seconds, convergence.Seconds / 2, .. steps.Select(step => step.Seconds)];
        var times = new Panel(510, steps[^1].Samples, seconds);
        return $$"""
            <svg xmlns="http://www.w3.org/2000/svg" width="880" height="420" viewBox="0 0 880 420" role="img">
            <title>Convergence of {{title}}</title>
            <style>
            text { font: 12px system-ui, sans-serif; fill: #555b66 }
            .title { font-size: 17px; font-weight: 600; fill: #16181d }
            .heading { font-size: 13px; font-weight: 600; fill: #16181d }
            .grid { stroke: #e3e5ea }
            polyline { fill: none; stroke: #2563c9; stroke-width: 2 }
            circle { fill: #2563c9 }
            line.mark { stroke: #c2500a; stroke-width: 2; stroke-dasharray: 6 4 }
            text.mark { fill: #c2500a; font-weight: 600 }
            </style>
            <rect width="880" height="420" fill="#fff"/>
            <text class="title" x="24" y="36">The reference against {{method}}: {{title}}</text>
            {{errors.Axes("Error of the reference: RMSE of irradiance")}}
            {{errors.Curve(steps.Select(step => (step.Samples, step.Rmse)))}}
            {{times.Axes("Time of the reference, in seconds")}}
            {{times.Curve(steps.Select(step => (step.Samples, step.Seconds)))}}
            {{times.Level(convergence.Seconds, Invariant($"{method}: {convergence.Seconds:g2} s, no noise"))}}
            </svg>

            """;
    }

    /// <summary>A pair of axes that span whole decades. Zero has no place on them, and is left out.</summary>
    private sealed class Panel
    {
        private readonly int _left, _octaves, _lowest, _highest;

        public Panel(int left, int mostSamples, IEnumerable<double> values)
        {
            double[] logs = [.. values.Select(Math.Log10).Where(double.IsFinite).DefaultIfEmpty()];
            (_left, _octaves) = (left, int.Log2(mostSamples));
            (_lowest, _highest) = ((int)Math.Floor(logs.Min()), (int)Math.Floor(logs.Max()) + 1);
        }

        public string Axes(string heading)
        {
            List<FormattableString> parts =
            [
                $"""<text class="heading" x="{_left}" y="{Top - 16}">{heading}</text>""",
                $"""<text x="{_left + Width / 2}" y="{Bottom + 40}" text-anchor="middle">rays per light</text>""",
            ];
            for (int decade = _lowest; decade <= _highest; decade++)
            {
                double value = Math.Pow(10, decade), y = Y(value);
                string label = decade is >= -3 and <= 3 ? Invariant($"{value:0.###}") : Invariant($"1e{decade}");
                parts.Add($"""<line class="grid" x1="{_left}" x2="{_left + Width}" y1="{y}" y2="{y}"/>""");
                parts.Add($"""<text x="{_left - 8}" y="{y}" dy="4" text-anchor="end">{label}</text>""");
            }
            for (int octave = 0; octave <= _octaves; octave += _octaves > 14 ? 4 : 2)
            {
                double x = X(1 << octave);
                parts.Add($"""<line class="grid" x1="{x}" x2="{x}" y1="{Top}" y2="{Bottom}"/>""");
                parts.Add($"""<text x="{x}" y="{Bottom + 18}" text-anchor="middle">{1 << octave:N0}</text>""");
            }
            return string.Join('\n', parts.Select(Invariant));
        }

        public string Curve(IEnumerable<(int Samples, double Value)> steps)
        {
            var points =
                steps.Where(step => step.Value > 0).Select(step => (X: X(step.Samples), Y: Y(step.Value))).ToList();
            return $"""<polyline points="{string.Join(' ', points.Select(p => Invariant($"{p.X},{p.Y}")))}"/>"""
                + string.Concat(points.Select(p => Invariant($"\n<circle cx=\"{p.X}\" cy=\"{p.Y}\" r=\"3\"/>")));
        }

        public string Level(double value, string label) => Invariant($"""
            <line class="mark" x1="{_left}" x2="{_left + Width}" y1="{Y(value)}" y2="{Y(value)}"/>
            <text class="mark" x="{_left + Width - 4}" y="{Y(value)}" dy="16" text-anchor="end">{label}</text>
            """);

        private double X(int samples) => Math.Round(_left + Width * Math.Log2(samples) / _octaves, 1);

        private double Y(double value) =>
            Math.Round(Bottom - (Bottom - Top) * (Math.Log10(value) - _lowest) / (_highest - _lowest), 1);
    }
}
