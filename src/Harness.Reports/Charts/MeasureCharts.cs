using Harness.Experiments.Analysis;
using Harness.Experiments.Results;
using Harness.Experiments.Specs;

namespace Harness.Reports.Charts;

/// <summary>Charts of measures: the spec's, or else one for each main measure over each numeric grid key.</summary>
internal sealed class MeasureCharts(Summary summary)
{
    private const int MostDefaultPanels = 30;

    /// <summary>A grid whose ends are this many times apart gets a logarithmic axis.</summary>
    private const double LogSpan = 20;

    public IEnumerable<Chart> All()
    {
        var asked = summary.Result.Run.Presentation.Charts;
        return (asked.Count > 0 ? asked : Defaults()).Select(Build).OfType<Chart>();
    }

    /// <summary>Ours against the paper's value, for each measure that has enough of them to show a pattern.</summary>
    public static Chart? Agreement(IReadOnlyList<PublishedValue> published)
    {
        Panel[] panels =
        [
            .. from value in published
               where value.Ours.HasValue && double.IsFinite(value.Paper.Value) && value.Verdict != Verdict.NotRun
                   && value.Ours.Measure.Kind != MeasureKind.Timing && !value.Block.Exact
               group value by value.Ours.Measure into values
               where values.Count() >= 8
               let all = values.SelectMany(value => new[] { value.Paper.Value, value.Ours.Value })
               let ends = new[] { all.Min(), all.Max() }
               select new Panel(values.Key.Heading(), new("the paper's value"), new("ours"),
               [
                   new(Mark.Line, "equal", ends, ends) { Guide = true },
                   .. from verdict in new[] { Verdict.Reproduced, Verdict.Differs, Verdict.NotComparable }
                      let some = values.Where(value => value.Verdict == verdict)
                      select new Trace(Mark.Points, Badge.Of(verdict).Word, [.. some.Select(value => value.Paper.Value)],
                          [.. some.Select(value => value.Ours.Value)])
                      {
                          Measured = true,
                          Guide = verdict == Verdict.NotComparable,
                      },
               ]),
        ];
        return panels.Length == 0 ? null : new("Ours against the paper's", null, panels);
    }

    private IEnumerable<ChartSpec> Defaults()
    {
        var whole = new Design(summary.Result.Cells);
        foreach (var key in whole.GridKeys)
        {
            foreach (var measure in summary.MainMeasures.Select(Upright).Distinct())
            {
                var timing = measure.Kind == MeasureKind.Timing;
                Cell[] cells =
                    [.. summary.Result.Cells.Where(cell => measure.AppliesTo(cell.Info) && cell.Info.Factors.ContainsKey(key))];
                var design = new Design(cells);
                var numbers = design.Numbers(key);
                if (numbers.Length < 2 || (timing && !whole.AllHave(key))
                    || (numbers.Length == 2 && whole.KeysOf(Dimension.Detector).Contains(key)))
                {
                    continue;
                }

                var log = numbers.Min() > 0 && numbers.Max() >= LogSpan * numbers.Min();
                var panels = design.Remaining([key], Dimension.Dataset, Dimension.Scenario);
                var few = Design.Split(cells, panels).Count() <= MostDefaultPanels;
                yield return new()
                {
                    Measure = [measure.Name],
                    Over = key,
                    LogX = log,
                    LogY = log && timing,
                    Panels = few ? panels : design.Remaining([key], Dimension.Scenario),
                };
            }
        }
    }

    /// <summary>Tables give the misses, as papers do, but a curve is read as power.</summary>
    private Measure Upright(Measure measure) => summary.Result.Run.Measures.FirstOrDefault(
        other => measure.Complement && !other.Complement && other.Metric == measure.Metric
            && other.Unchanged == measure.Unchanged, measure);

    private Chart? Build(ChartSpec spec)
    {
        var measure = summary.Measure(spec.Measure[0]);
        Cell[] cells = [.. summary.Select(spec).Where(cell => cell.Info.Factors.ContainsKey(spec.Over))];
        var design = new Design(cells);
        string[] series = spec.Series.Count > 0
            ? [.. spec.Series]
            : design.Remaining([spec.Over, .. spec.Panels, .. spec.BestOver], Dimension.Detector);
        string[] categories =
            design.Numbers(spec.Over).Length > 0 ? [] : [.. cells.Select(cell => Design.Value(cell, spec.Over)).Distinct()];
        var across = spec.Against is null
            ? new Scale(Captions.Head(spec.Over), spec.LogX) { Categories = categories }
            : new(summary.Measure(spec.Against).Heading(), spec.LogX);
        Panel[] panels =
        [
            .. from panel in Design.Split(cells, spec.Panels)
               let traces = Traces(spec, panel, series, categories).ToArray()
               where traces.Any(trace => trace.X.Length > 0)
               select new Panel(Design.Label(panel[0], spec.Panels), across, new(measure.Heading(), spec.LogY), traces),
        ];
        if (panels.Length == 0)
        {
            return null;
        }

        if (measure.Kind == MeasureKind.Rate)
        {
            var top = panels.SelectMany(panel => panel.Traces).SelectMany(trace => trace.Intervals)
                .Max(interval => interval?.High ?? 0);
            panels = [.. panels.Select(panel => panel with { Y = panel.Y with { Includes = [0, top] } })];
        }

        var note = Wording.Sentences(
            Captions.Scope(spec, design, [spec.Over, .. series, .. spec.Panels]),
            spec.Against is null ? null : $"Each line follows {spec.Over}.",
            summary.Estimate(measure, cells).Shortfall is { } gap ? $"Drawn {gap}." : null);
        var relation = spec.Against is not null ? "against" : categories.Length > 0 ? "by" : "over";
        return new(spec.Title ?? $"{measure.Title} {relation} {across.Label}", note, panels);
    }

    private IEnumerable<Trace> Traces(ChartSpec spec, Cell[] cells, string[] series, string[] categories)
    {
        var measure = summary.Measure(spec.Measure[0]);
        Cell[][] lines = [.. Design.Split(cells, series)];
        var levels = new List<(double X, double Y)>();
        foreach (var (index, line) in lines.Index())
        {
            // Within a category, the series stand side by side.
            var offset = categories.Length > 0 ? 0.6 * ((index + 0.5) / lines.Length - 0.5) : 0;
            var points = (
                from step in Design.Split(line, [spec.Over])
                let value = Design.Value(step[0], spec.Over)
                let place = categories.Length > 0 ? Array.IndexOf(categories, value) : Filters.Number(value) ?? double.NaN
                let x = spec.Against is null ? place + offset : summary.Estimate(summary.Measure(spec.Against), step, spec).Value
                let y = summary.Estimate(measure, step, spec)
                where y.HasValue && double.IsFinite(x)
                orderby place
                select (X: x, Y: y)).ToArray();
            levels.AddRange(
                from point in points let level = LevelCheck.Level(point.Y) where level is not null select (point.X, level.Value));
            var alone = !new Design(line).Varies(Dimension.Detector.Name);
            var name = Design.Label(line[0], series.Length == 0 && alone ? [Dimension.Detector.Name] : series);
            yield return new(categories.Length > 0 && spec.Against is null ? Mark.Points : Mark.Line, name,
                [.. points.Select(point => point.X)], [.. points.Select(point => point.Y.Value)])
            {
                Intervals = [.. points.Select(point => point.Y.Interval)],
                Measured = true,
            };
        }

        double[] distinct = [.. levels.Select(level => Math.Round(level.Y, 9)).Distinct()];
        var curve = levels.DistinctBy(level => (level.X, Math.Round(level.Y, 9))).Order().ToArray();
        if (distinct.Length > 1 && spec.Against is null && categories.Length == 0
            && curve.DistinctBy(level => level.X).Count() == curve.Length)
        {
            yield return new(Mark.Line, "level", [.. curve.Select(level => level.X)],
                [.. curve.Select(level => level.Y)])
            { Guide = true };
        }
        else if (distinct.Length > 0)
        {
            yield return new(Mark.Horizontals, "level", [], distinct) { Guide = true };
        }
    }
}
