using Harness.Common;
using Harness.Methods.Declarations;
using Harness.Results.Cells;

namespace Harness.Results.Presentations;

/// <summary>The keys of a spec that shape its report and change no trial.</summary>
internal sealed record Presentation
{
    [Parameter("The report's heading; without it, the name.")]
    public string? Title { get; init; }

    [Parameter("What the experiment does, shown after its findings. Each line is a paragraph.")]
    public string? Description { get; init; }

    [Parameter("The paper that the experiment belongs to; the scoreboard groups by it.")]
    public string? Paper { get; init; }

    [Parameter("The gaps that this experiment fills by a guess.")]
    public IReadOnlyList<string> Assumptions { get; init; } = [];

    [Parameter("Tables to show. A measure that none of them shows keeps its default table.")]
    public IReadOnlyList<TableSpec> Tables { get; init; } = [];

    [Parameter("Charts to show in place of the default ones.")]
    public IReadOnlyList<ChartSpec> Charts { get; init; } = [];

    [Parameter("The paper's values, each of which gets a verdict.")]
    public IReadOnlyList<PublishedSpec> Published { get; init; } = [];

    [Parameter("Conclusions, each of which gets a verdict.")]
    public IReadOnlyList<ClaimSpec> Claims { get; init; } = [];

    public IEnumerable<Selection> Selections() => [.. Tables, .. Charts, .. Published, .. Claims];

    /// <summary>Wherever a stored metric's name stands for a measure, puts the measure's own.</summary>
    public void NameMeasures(IReadOnlyList<Measure> measures)
    {
        foreach (var selection in Selections())
        {
            selection.Measure = [.. selection.Measure.Select(name => MeasureNamed(name, measures))];
        }

        foreach (var block in Published)
        {
            block.Listed = [.. block.Listed.Select(entry => entry with { Measure = MeasureNamed(entry.Measure, measures) })];
        }
    }

    /// <summary>A metric stands for its plain mean or rate, and of several for the one that applies to all cells.</summary>
    private static string MeasureNamed(string name, IReadOnlyList<Measure> measures) =>
        measures.Any(measure => measure.Name == name)
            ? name
            : measures.Where(measure => Suggest.Same(measure.Metric, name) && !measure.Complement)
                .OrderBy(measure => measure.Unchanged is not null).FirstOrDefault()?.Name ?? name;
}
