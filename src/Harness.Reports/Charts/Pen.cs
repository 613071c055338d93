using System.Text;
using Harness.Experiments.Results;
using Harness.Reports.Html;

namespace Harness.Reports.Charts;

/// <summary>Draws in one series' style. Its marker and dashes differ along with its colour, so that it survives grey print.</summary>
internal sealed class Pen(StringBuilder svg, Trace trace, int style)
{
    /// <summary>The number of colours in the style sheet.</summary>
    public const int Colours = 8;

    private static readonly string[] Dashes = ["none", "7 3", "2 2.5", "9 3 2 3", "4 3", "12 3", "6 2 2 2 2 2"];

    private string Colour => trace.Guide || trace.Mark == Mark.Contours ? "guide" : $"c{style % Colours}";

    public static Markup Swatch(Trace trace, int style)
    {
        var svg = new StringBuilder("""<svg class="swatch" viewBox="0 0 30 14" aria-hidden="true">""");
        var pen = new Pen(svg, trace, style);
        if (trace.Mark != Mark.Points)
        {
            pen.Stroke(trace.Mark == Mark.Verticals ? "M15,0V14" : "M0,7H30");
        }

        if (trace.Mark == Mark.Points || trace.Measured)
        {
            pen.Markers([(15, 7)], 3.4);
        }

        return new(svg.Append("</svg>").ToString());
    }

    public static string Path(IEnumerable<(double X, double Y)> points) => "M" + string.Join(' ', points.Select(point => $"{point.X:0.#},{point.Y:0.#}"));

    public void Stroke(string path) => svg.Append(
        $"""<path class="line {Colour}" stroke-dasharray="{(trace.Mark == Mark.Contours ? "none" : trace.Guide ? "4 4" : Dashes[style % Dashes.Length])}" d="{path}"/>""");

    /// <summary>A thin solid line, as of an error bar or a contour.</summary>
    public void Hairline(string path, double opacity) => svg.Append($"""<path class="hair {Colour}" opacity="{opacity:0.##}" d="{path}"/>""");

    public void Markers(IEnumerable<(double X, double Y)> points, double radius)
    {
        var (r, d) = (Math.Round(radius, 1), 2 * Math.Round(radius, 1));
        var shape = (style % 5) switch
        {
            0 => $"m-{r},0a{r},{r} 0 1 0 {d},0a{r},{r} 0 1 0 -{d},0",
            1 => $"m0,-{1.2 * r:0.#}l{1.1 * r:0.#},{d}h-{1.1 * d:0.#}z",
            2 => $"m-{0.9 * r:0.#},-{0.9 * r:0.#}h{0.9 * d:0.#}v{0.9 * d:0.#}h-{0.9 * d:0.#}z",
            3 => $"m0,-{1.3 * r:0.#}l{1.3 * r:0.#},{1.3 * r:0.#} -{1.3 * r:0.#},{1.3 * r:0.#} -{1.3 * r:0.#},-{1.3 * r:0.#}z",
            _ => $"m0,{1.2 * r:0.#}l{1.1 * r:0.#},-{d}h-{1.1 * d:0.#}z",
        };
        svg.Append($"""<path class="dots {Colour}" d="{string.Concat(points.Select(point => Path([point]) + shape))}"/>""");
    }
}
