using Harness.Analysis;
using Harness.Analysis.Estimates;
using Harness.Analysis.Verdicts;
using Harness.Results.Cells;

namespace Harness.Reports.Tables;

/// <summary>Decides which tables a result gets. Every format shows the same ones.</summary>
internal static class TableSet
{
    private const int FewestForRate = 10;

    /// <summary>
    /// The spec's tables, default ones for the other main measures, the published values that none of those shows, and last the
    /// controls.
    /// </summary>
    public static IReadOnlyList<Table> Results(Findings findings)
    {
        var asked = findings.Result.Run.Presentation.Tables;
        Measure[] told = [.. asked.SelectMany(table => table.Measure).Select(findings.Summary.Measure)];
        Measure[] rest = [.. Unasked(findings.Summary).Where(measure => !told.Any(other => Tells(other, measure)))];
        MeasureTable[] tables =
            [.. asked.Concat(DefaultLayout.Of(findings.Summary, rest)).Select(spec => new MeasureTable(findings, spec))];
        var shown = tables.SelectMany(table => table.Keys).ToHashSet();
        var placed = findings.Published.Where(value => shown.Contains(value.Ours.Key))
            .DistinctBy(value => value.Ours.Key).ToDictionary(value => value.Ours.Key);
        var others = findings.Published.Where(value => !ReferenceEquals(placed.GetValueOrDefault(value.Ours.Key), value))
            .GroupBy(value => value.Block.Values.Count > 0 ? value.Block : null)
            .Select(group => group.Key is { } block
                ? PublishedTables.AsPrinted(findings, block, [.. group])
                : PublishedTables.AsList(findings, [.. group]));
        return
            [.. tables.Select(table => table.Build(placed)).Concat(others).Append(ControlTable.Of(findings.Published))
                .OfType<Table>()];
    }

    /// <summary>
    /// Each detector's mean of each main measure; null where that would repeat the other tables, mix the sizes of a grid, or
    /// weigh a single trial like hundreds.
    /// </summary>
    public static Table? Overview(Findings findings)
    {
        var design = new Design(findings.Result.Cells);
        string[] measures = [.. Unasked(findings.Summary).Where(measure => measure.Better != Better.Neither)
            .Select(measure => measure.Name)];
        var worthwhile = measures.Length > 0 && design.Count(Dimension.Detector.Label) is > 1 and <= Table.PageColumns
            && (design.Varies(Dimension.Dataset.Name) || design.Varies(Dimension.Scenario.Name))
            && Design.Split(findings.Result.Cells, [Dimension.Detector.Label])
                .All(cells => cells.DistinctBy(cell => cell.Info.Repetitions == 1).Count() == 1);
        return !worthwhile ? null
            : new MeasureTable(findings, new() { Title = "At a glance", Measure = measures, Rows = [Dimension.Detector.Label] })
                .Build(new Dictionary<string, PublishedValue>());
    }

    public static IReadOnlyList<Table> Comparisons(Findings findings) => [.. findings.Rankings.Select(ComparisonTable.Of)];

    public static IEnumerable<Table> All(Findings findings) => [.. Results(findings), .. Comparisons(findings)];

    /// <summary>A table of the power tells the false negatives too.</summary>
    private static bool Tells(Measure shown, Measure other) => shown == other
        || (other.Complement && shown.Metric == other.Metric && (shown.Unchanged ?? other.Unchanged) == other.Unchanged);

    /// <summary>The main measures that are shown unasked.</summary>
    private static IEnumerable<Measure> Unasked(Summary summary) => summary.MainMeasures
        .Where(measure => summary.Result.Run.Presentation.Tables.Count == 0 || !IsByProduct(measure, summary.Result.Cells));

    /// <summary>
    /// Beside a spec's own tables, a rate of a few trials is only noise. So is all that one trial without a change measures.
    /// </summary>
    private static bool IsByProduct(Measure measure, IReadOnlyList<Cell> cells) => measure.Kind == MeasureKind.Rate
        ? cells.All(cell => cell.Info.Repetitions < FewestForRate)
        : cells.All(cell => cell.Info is { Unchanged: true, Repetitions: 1 });
}
