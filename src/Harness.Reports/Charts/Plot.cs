using System.Text;
using Harness.Experiments.Results;
using Harness.Reports.Html;

namespace Harness.Reports.Charts;

/// <summary>Draws one panel as SVG. Its title and legend are left to the page, where long names can wrap.</summary>
internal sealed class Plot
{
    /// <summary>A generous width for one character of a label.</summary>
    private const double Letter = 6.6;

    private const double Top = 8, ContourLevels = 12;

    private readonly StringBuilder _svg = new();
    private readonly Panel _panel;
    private readonly Axis _x, _y;
    private readonly double _width, _height, _left, _right, _bottom;
    private readonly bool _slanted;

    public Plot(Panel panel, bool large)
    {
        _panel = panel;
        _x = new(panel.X, panel.Traces.Where(trace => trace.Mark != Mark.Horizontals).SelectMany(trace => trace.X));
        _y = new(panel.Y, panel.Traces.Where(trace => trace.Mark != Mark.Verticals).SelectMany(trace => trace.Y.Concat(Reach(trace))));
        (_width, _bottom) = large ? (540, 290) : (370, 215);
        var longest = Letter * _x.Ticks.Max(tick => tick.Label.Length);
        _left = 28 + Letter * _y.Ticks.Max(tick => tick.Label.Length);
        _slanted = (longest + 4) * _x.Ticks.Count > _width - _left - 16;
        _left = _slanted ? Math.Clamp(0.75 * Letter * _x.Ticks[0].Label.Length, _left, _width / 2) : _left;
        _right = _width - (_slanted || panel.X.Categories.Count > 0 ? 8 : Math.Max(8, longest / 2));
        _height = _bottom + 40 + (_slanted ? 0.68 * longest : 0);
    }

    public Markup Draw(Func<Trace, int> style)
    {
        var name = Markup.Escape($"{_panel.Y.Label} against {_panel.X.Label}");
        _svg.Append($"""<svg class="plot" viewBox="0 0 {_width:0} {_height:0}" role="img" aria-label="{name}">""");
        DrawAxes();
        foreach (var trace in _panel.Traces)
        {
            Draw(trace, new Pen(_svg, trace, style(trace)));
        }

        return new(_svg.Append("</svg>").ToString());
    }

    /// <summary>The ends of the intervals, but no further than the values' own size: one wild interval must not flatten the curves.</summary>
    private static IEnumerable<double> Reach(Trace trace) => trace.Intervals.Zip(trace.Y).SelectMany(point =>
        point.First is var (low, high)
            ? new[] { Math.Max(low, point.Second - Math.Abs(point.Second) / 2), Math.Min(high, point.Second + trace.Y.Max(Math.Abs)) }
            : []);

    private double X(double value) => _left + _x.Share(value) * (_right - _left);

    private double Y(double value) => _bottom - _y.Share(value) * (_bottom - Top);

    private void DrawAxes()
    {
        var grid = _y.Ticks.Select(tick => $"M{_left:0.#},{Y(tick.Value):0.#}H{_right:0.#}");
        var marks = _x.Ticks.Select(tick => $"M{X(tick.Value):0.#},{_bottom}v4");
        _svg.Append($"""<path class="grid" d="{string.Concat(grid)}"/>""");
        _svg.Append($"""<path class="axis" d="M{_left:0.#},{Top}V{_bottom}H{_right:0.#}{string.Concat(marks)}"/>""");
        foreach (var (value, label) in _y.Ticks)
        {
            Text(label, _left - 5, Y(value) + 4, "end");
        }

        foreach (var (value, label) in _x.Ticks)
        {
            Text(label, X(value) + (_slanted ? 4 : 0), _bottom + (_slanted ? 13 : 17), _slanted ? "end" : "middle", _slanted ? -42 : 0);
        }

        Text(_panel.X.Label, (_left + _right) / 2, _height - 5, "middle label", 0, _right - _left);
        Text(_panel.Y.Label, 13, (Top + _bottom) / 2 + 6, "middle label", -90, _bottom + 6);
    }

    private void Text(string text, double x, double y, string classes, int angle = 0, double room = double.PositiveInfinity)
    {
        var turn = angle == 0 ? "" : $" rotate({angle})";
        var shrink = text.Length * Letter > room ? $" scale({room / (text.Length * Letter):0.##})" : "";
        _svg.Append($"""<text class="{classes}" transform="translate({x:0.#} {y:0.#}){turn}{shrink}">{Markup.Escape(text)}</text>""");
    }

    private void Draw(Trace trace, Pen pen)
    {
        switch (trace.Mark)
        {
            case Mark.Verticals:
                pen.Stroke(string.Concat(trace.X.Where(_x.Shows).Select(x => $"M{X(x):0.#},{Top}V{_bottom}")));
                break;
            case Mark.Horizontals:
                pen.Stroke(string.Concat(trace.Y.Where(_y.Shows).Select(y => $"M{_left:0.#},{Y(y):0.#}H{_right:0.#}")));
                break;
            case Mark.Contours:
                DrawContours(trace, pen);
                break;
            default:
                DrawPoints(trace, pen);
                break;
        }
    }

    /// <summary>The levels are quantiles, so that a peaked function still has contours everywhere.</summary>
    private void DrawContours(Trace trace, Pen pen)
    {
        double[] sorted = [.. trace.Z.Order()];
        for (var level = 1; level <= ContourLevels && sorted.Length > 0; level++)
        {
            var share = (1 - Math.Cos(Math.PI * level / (ContourLevels + 1))) / 2;
            var segments = Contours.At(sorted[(int)(share * sorted.Length)], trace.X, trace.Y, trace.Z);
            pen.Hairline(string.Concat(segments.Select(ends => Pen.Path(ends.Select(end => (X(end.X), Y(end.Y)))))), 0.2 + 0.8 * level / ContourLevels);
        }
    }

    private void DrawPoints(Trace trace, Pen pen)
    {
        int[] shown = [.. Enumerable.Range(0, Math.Min(trace.X.Length, trace.Y.Length)).Where(i => _x.Shows(trace.X[i]) && _y.Shows(trace.Y[i]))];
        (double X, double Y)[] points = [.. shown.Select(i => (X(trace.X[i]), Y(trace.Y[i])))];
        if (trace.Intervals.Length > 0)
        {
            pen.Hairline(string.Concat(shown.Select(i =>
                trace.Intervals[i] is var (low, high) ? Pen.Path([(X(trace.X[i]), Y(low)), (X(trace.X[i]), Y(high))]) : "")), 0.6);
        }

        if (trace.Mark == Mark.Line && points.Length > 1)
        {
            // A long series is too jagged for dashes to be seen.
            if (points.Length > 400)
            {
                pen.Hairline(Pen.Path(points), 1);
            }
            else
            {
                pen.Stroke(Pen.Path(points));
            }
        }

        if (trace.Mark == Mark.Points || trace.Measured)
        {
            pen.Markers(points, trace.Measured || points.Length <= 30 ? 3.2 : 1.7);
        }
    }
}
