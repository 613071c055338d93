using Harness.Analysis.Estimates;
using Harness.Common;
using Harness.Results.Cells;
using Harness.Results.Presentations;

namespace Harness.Reports.Tables;

/// <summary>The rows and columns of the measures' tables where the spec gives none.</summary>
internal static class DefaultLayout
{
    /// <summary>The most labels with grid values that read well across the top.</summary>
    private const int MostAcross = 6;

    /// <summary>
    /// A table for each measure; but with one data set and one scenario, one for all, as each would have a single row.
    /// </summary>
    public static IEnumerable<TableSpec> Of(Summary summary, Measure[] measures)
    {
        TableSpec[] tables = [.. measures.Select(measure => Of(summary, measure))];
        return tables.Length > 1 && tables.All(table => table.BestOver.Count == 0)
            && summary.Result.Cells.Select(cell => cell.Info.Case()).Distinct().ToArray() is [var only]
            ? [new() { Title = $"On {only}", Measure = [.. measures.Select(measure => measure.Name)],
                Rows = [Dimension.Detector.Label] }]
            : tables;
    }

    private static TableSpec Of(Summary summary, Measure measure)
    {
        var spec = new TableSpec { Measure = [measure.Name] };
        var published = summary.Result.Run.Presentation.Published.FirstOrDefault(block => block.Measure[0] == measure.Name);
        if (published is { BestOver: [_, ..] keys })
        {
            return spec with { BestOver = keys };
        }

        var cells = summary.Select(spec);
        var design = new Design(cells);
        var dataset = Dimension.Dataset.Label;
        var scenario = Dimension.Scenario.Label;
        var detector = Dimension.Detector.Label;
        if (measure.Kind == MeasureKind.Timing && design.Varies(Dimension.Scenario.Name))
        {
            // Time depends on the sample's keys, which all cells have, and hardly on the change.
            return spec with { Rows = [dataset, .. design.KeysOf(Dimension.Scenario).Where(design.AllHave)] };
        }

        var datasets = design.Count(dataset);
        var scenarios = design.Count(scenario);
        var detectors = design.Count(detector);
        if (scenarios == 1 && detectors > MostAcross && datasets <= MostAcross && design.KeysOf(Dimension.Detector).Any())
        {
            return spec with { Rows = design.Parts(Dimension.Detector), Columns = [dataset] };
        }

        if (datasets == 1 && scenarios > 1)
        {
            return spec with { Rows = design.Parts(Dimension.Scenario) };
        }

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
        var rivals = Wording.If(detectors > 1, detector);
        return scenarios * detectors > Table.PageColumns && datasets < scenarios
            ? spec with { Rows = parts, Columns = [dataset, .. rivals] }
            : spec with { Columns = [scenario, .. rivals] };
    }
}
