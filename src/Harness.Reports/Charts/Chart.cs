using Harness.Experiments.Analysis;
using Harness.Experiments.Results;
using Harness.Reports.Html;

namespace Harness.Reports.Charts;

/// <summary>One named set of marks.</summary>
internal sealed record Trace(Mark Mark, string Name, double[] X, double[] Y)
{
    /// <summary>For contours, the value at (X[i], Y[j]) in place i * Y.Length + j.</summary>
    public double[] Z { get; init; } = [];

    /// <summary>The interval of each Y, if any has one.</summary>
    public (double Low, double High)?[] Intervals { get; init; } = [];

    /// <summary>Its points are measurements, each of which gets a marker.</summary>
    public bool Measured { get; init; }

    /// <summary>It is a guide for the eye, drawn in grey.</summary>
    public bool Guide { get; init; }
}

/// <summary>What an axis shows.</summary>
internal sealed record Scale(string Label, bool Log = false)
{
    /// <summary>Values that it must reach, whether or not they are in the data.</summary>
    public IReadOnlyList<double> Includes { get; init; } = [];

    /// <summary>The names of the places 0, 1, 2 and so on, for an axis that is not numeric.</summary>
    public IReadOnlyList<string> Categories { get; init; } = [];

    public bool Shows(double value) => !Log || Categories.Count > 0 || value > 0;
}

internal sealed record Panel(string Title, Scale X, Scale Y, IReadOnlyList<Trace> Traces);

internal sealed record LegendItem(string Name, Markup Swatch);

/// <summary>A panel as a page shows it. Its legend is empty where the chart has one for all.</summary>
internal sealed record DrawnPanel(string Title, Markup Svg, IReadOnlyList<LegendItem> Legend);

/// <summary>Panels in which a name keeps its colour, marker and dashes throughout.</summary>
internal sealed class Chart
{
    private const int MostOpen = 15;

    public Chart(string title, string? note, IReadOnlyList<Panel> panels)
    {
        var hidden = panels.Sum(panel => panel.Traces.Where(trace => trace.Mark is Mark.Line or Mark.Points).Sum(trace =>
            trace.X.Zip(trace.Y).Count(point => !panel.X.Shows(point.First) || !panel.Y.Shows(point.Second))));
        Title = title;
        Note = Wording.Sentences(note, hidden > 0 ? $"A logarithmic axis hides {hidden} points that are not above zero." : null);

        Large = panels.Count is 1 or 2 or 4;
        var styles = panels.SelectMany(panel => panel.Traces).Where(trace => !trace.Guide && trace.Mark != Mark.Contours)
            .Select(trace => trace.Name).Distinct().Index().ToDictionary(name => name.Item, name => name.Index);
        Look LookOf(Trace trace) => Look.Of(trace, styles.GetValueOrDefault(trace.Name));
        LegendItem[] Items(IEnumerable<Trace> traces) =>
        [
            .. traces.Where(trace => trace.Name.Length > 0).DistinctBy(trace => trace.Name).Select(trace =>
                new LegendItem(trace.Mark == Mark.Contours ? $"{trace.Name} (darker is higher)" : trace.Name,
                    LookOf(trace).Swatch(trace))),
        ];

        var shared = styles.Count <= Math.Max(Look.Colours, panels.Max(panel => panel.Traces.Count));
        Legend = shared ? Items(panels.SelectMany(panel => panel.Traces)) : [];
        DrawnPanel[] drawn =
        [
            .. from panel in panels
               select new DrawnPanel(panel.Title, new Plot(panel).Draw(LookOf, Large), shared ? [] : Items(panel.Traces)),
        ];
        var open = drawn.Length > MostOpen ? MostOpen - 3 : drawn.Length;
        (Panels, MorePanels) = (drawn[..open], drawn[open..]);
    }

    public string Title { get; }

    public string? Note { get; }

    /// <summary>Its panels stand two to a row, and not three.</summary>
    public bool Large { get; }

    public IReadOnlyList<LegendItem> Legend { get; }

    public IReadOnlyList<DrawnPanel> Panels { get; }

    /// <summary>Those that are folded away until the reader asks.</summary>
    public IReadOnlyList<DrawnPanel> MorePanels { get; }
}
