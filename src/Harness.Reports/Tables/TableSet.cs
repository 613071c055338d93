using Harness.Experiments.Analysis;
using Harness.Experiments.Results;
using Harness.Experiments.Specs;

namespace Harness.Reports.Tables;

/// <summary>Decides which tables a result gets. Every format shows the same ones.</summary>
internal static class TableSet
{
    /// <summary>
    /// The spec's tables, a default one for each other main measure, and then the published values that none of those shows.
    /// </summary>
    public static IReadOnlyList<Table> Results(Findings findings)
    {
        var asked = findings.Result.Run.Presentation.Tables;
        MeasureTable[] tables =
        [
            .. asked.Concat(findings.Summary.MainMeasures.Where(measure => !asked.Any(table => table.Measure.Contains(measure.Name)))
                    .Select(measure => Default(findings.Summary, measure)))
                .Select(spec => new MeasureTable(findings, spec)),
        ];
        var shown = tables.SelectMany(table => table.Keys).ToHashSet();
        var placed = findings.Published.Where(value => shown.Contains(value.Ours.Key))
            .DistinctBy(value => value.Ours.Key).ToDictionary(value => value.Ours.Key);
        var others = findings.Published.Where(value => !ReferenceEquals(placed.GetValueOrDefault(value.Ours.Key), value))
            .GroupBy(value => value.Block.Values.Count > 0 ? value.Block : null)
            .Select(group => group.Key is { } block ? AsPrinted(findings, block, [.. group]) : AsList(findings, [.. group]));
        return [.. tables.Select(table => table.Build(placed)).OfType<Table>(), .. others];
    }

    /// <summary>
    /// Each detector's mean of each main measure; null where that would repeat the other tables, or mix the sizes of a grid.
    /// </summary>
    public static Table? Overview(Findings findings)
    {
        var design = new Design(findings.Result.Cells);
        string[] measures = [.. findings.Summary.MainMeasures.Where(measure => measure.Better != Better.Neither)
            .Select(measure => measure.Name)];
        var worthwhile = measures.Length > 0 && design.Count(Dimension.Detector.Label) is > 1 and <= Table.PageColumns
            && (design.Varies(Dimension.Dataset.Name) || design.Varies(Dimension.Scenario.Name));
        return !worthwhile ? null
            : new MeasureTable(findings, new() { Title = "At a glance", Measure = measures, Rows = [Dimension.Detector.Label] })
                .Build(new Dictionary<string, PublishedValue>());
    }

    public static IReadOnlyList<Table> Comparisons(Findings findings) => [.. findings.Rankings.Select(Comparison)];

    public static IEnumerable<Table> All(Findings findings) => [.. Results(findings), .. Comparisons(findings)];

    private static TableSpec Default(Summary summary, Measure measure)
    {
        var spec = new TableSpec { Measure = [measure.Name] };
        var published = summary.Result.Run.Presentation.Published.FirstOrDefault(block => block.Measure[0] == measure.Name);
        if (published is { BestOver: [_, ..] keys })
        {
            return spec with { BestOver = keys };
        }

        var cells = summary.Select(spec);
        var design = new Design(cells);
        var (dataset, scenario, detector) = (Dimension.Dataset.Label, Dimension.Scenario.Label, Dimension.Detector.Label);
        if (measure.Kind == MeasureKind.Timing && design.Varies(Dimension.Scenario.Name))
        {
            // Time depends on the sample's keys, which all cells have, and hardly on the change.
            return spec with { Rows = [dataset, .. design.KeysOf(Dimension.Scenario).Where(design.AllHave)] };
        }

        var (datasets, scenarios, detectors) = (design.Count(dataset), design.Count(scenario), design.Count(detector));
        if (datasets > 1 && scenarios == 1 && !design.Varies(Dimension.Dataset.Name))
        {
            return spec with { Rows = design.Parts(Dimension.Dataset) };
        }

        if (datasets == 1 || scenarios == 1 || Design.Split(cells, [dataset, scenario]).Count() < datasets * scenarios)
        {
            return spec;
        }

        // As in papers, data sets go down the side, unless there are too many scenarios for the top and few enough data sets.
        var parts = design.Varies(Dimension.Scenario.Name) ? design.Parts(Dimension.Scenario) : [scenario];
        return scenarios * detectors > Table.PageColumns && datasets < scenarios
            ? spec with { Rows = parts, Columns = [dataset, detector] }
            : spec with { Columns = [scenario, detector] };
    }

    private static Table AsPrinted(Findings findings, PublishedSpec block, PublishedValue[] values)
    {
        var writer = new EntryWriter(findings, values);
        var single = block.Measure.Count == 1 && block.Columns.Count > 0;
        Placed[] entries =
        [
            .. from value in values
               let average = value.Place.Any(block.IsAverage)
               let sample = average || value.Ours.Parts.Count == 0 ? null : value.Ours.Parts[0].Cell
               select new Placed(
                   [writer.Label(block.Rows, value.Place[block.Rows], sample)],
                   [
                       .. Wording.If(!single, value.Ours.Measure.Heading()),
                       .. block.Columns.Keys.Select(factor => Design.Label(factor, value.Place[factor])),
                   ],
                   writer.Write(value.Ours, value, block.BestOver), average),
        ];
        var title = single ? $"{block.Source}: {values[0].Ours.Measure.Heading()}" : block.Source;
        return Table.Pivot(title, [Captions.Head(block.Rows)], entries) with
        {
            Note = Captions.Only(block, [block.Rows, .. block.Columns.Keys]),
            Footnotes = [.. writer.Footnotes()],
        };
    }

    private static Table AsList(Findings findings, PublishedValue[] values)
    {
        var writer = new EntryWriter(findings, values);
        Row[] rows =
        [
            .. values.Select(value => new Row(
                [value.Block.Source, value.Ours.Measure.Heading(), value.Name],
                [writer.Write(value.Ours, value, value.Block.BestOver)], false, false)),
        ];
        return new("Single published values", ["source", "measure", "cells"], [["value"]], rows)
        {
            Footnotes = [.. writer.Footnotes()],
        };
    }

    private static Table Comparison(Ranking ranking)
    {
        static Entry Record(IReadOnlyCollection<Tally> tallies) =>
            new($"{tallies.Sum(each => each.Wins)}–{tallies.Sum(each => each.Ties)}–{tallies.Sum(each => each.Losses)}");
        const string Records = "wins–ties–losses against";
        var rivals = ranking.Standings.Count is > 2 and <= 10 ? ranking.Standings : [];
        Row[] rows =
        [
            .. ranking.Standings.Select(standing => new Row(
                [standing.Detector],
                [
                    new(ranking.CompleteCases > 0 ? $"{standing.MeanRank:0.00}" : "none")
                    {
                        Best = standing.MeanRank == ranking.Standings[0].MeanRank,
                    },
                    Record([.. standing.Against.Values]),
                    .. rivals.Select(rival =>
                        standing.Against.TryGetValue(rival.Detector, out var tally) ? Record([tally]) : Entry.Blank),
                ],
                false, false)),
        ];
        var test = ranking.Measure.Kind == MeasureKind.Rate ? "McNemar's exact test" : "a paired t-test";
        string[][] columns = [["", "mean rank"], [Records, "all"], .. rivals.Select(rival => new[] { Records, rival.Detector })];
        return new($"{ranking.Measure.Title}: detector against detector", ["detector"], columns, rows)
        {
            Note = $"Over {Wording.Count(ranking.Cases, "case")} of data set and scenario. A win is significant at 5% by {test} "
                + "on the same instances, after Holm's correction over the table."
                + (ranking.CompleteCases < ranking.Cases
                    ? $" Ranks are from the {ranking.CompleteCases} in which every detector has a figure." : ""),
        };
    }
}
