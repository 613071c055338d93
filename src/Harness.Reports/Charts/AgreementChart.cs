using Harness.Analysis.Estimates;
using Harness.Analysis.Verdicts;
using Harness.Reports.Text;
using Harness.Results.Cells;

namespace Harness.Reports.Charts;

/// <summary>Ours against the paper's value, for each measure that has enough of them to show a pattern.</summary>
internal static class AgreementChart
{
    /// <summary>Counts whose ends are this many times apart get logarithmic axes.</summary>
    private const double LogSpan = 50;

    public static Chart? Of(IReadOnlyList<PublishedValue> published)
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
               let log = values.Key.Kind != MeasureKind.Rate && ends[0] >= 1 && ends[1] >= LogSpan * ends[0]
               select new Panel(values.Key.Heading(), new("Paper", log), new("Harness", log),
               [
                   new(Mark.Line, "equal", ends, ends) { Guide = true },
                   .. from verdict in Enum.GetValues<Verdict>().Except([Verdict.NotRun])
                      let some = values.Where(value => value.Verdict == verdict)
                      select new Trace(Mark.Points, Badge.Of(verdict).Word, [.. some.Select(value => value.Paper.Value)],
                          [.. some.Select(value => value.Ours.Value)])
                      {
                          Measured = true,
                          Look = Look.Of(verdict),
                      },
               ]),
        ];
        var note = published.Any(value => value.Verdict == Verdict.NotComparable && value.Ours.Measure.Kind != MeasureKind.Timing)
            ? "A value that is not comparable is no evidence, even where it lies on the line."
            : null;
        return panels.Length == 0 ? null : new("Our values against the paper's", note, panels);
    }
}
