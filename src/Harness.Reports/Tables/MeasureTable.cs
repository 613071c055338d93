using Harness.Experiments.Analysis;
using Harness.Experiments.Results;
using Harness.Experiments.Specs;

namespace Harness.Reports.Tables;

/// <summary>Builds the table that a <see cref="TableSpec"/> describes, with each published value under the figure for the same cells.</summary>
internal sealed class MeasureTable
{
    private readonly Findings _findings;
    private readonly TableSpec _spec;
    private readonly Measure[] _measures;
    private readonly Design _design;
    private readonly string[] _rows, _columns;
    private readonly Slot[] _slots;

    public MeasureTable(Findings findings, TableSpec spec)
    {
        (_findings, _spec) = (findings, spec);
        _measures = [.. spec.Measure.Select(findings.Summary.Measure)];
        var cells = findings.Summary.Select(spec);
        _design = new(cells);
        _columns = spec.Columns.Count > 0 ? [.. spec.Columns] : _design.Remaining([.. spec.Rows, .. spec.BestOver], Dimension.Detector);
        _rows = spec.Rows.Count > 0 ? [.. spec.Rows] : _design.Remaining([.. _columns, .. spec.BestOver], [.. Dimension.All]);
        _rows = _rows.Length > 0 ? _rows : [Dimension.Dataset.Label];
        if (_columns.Length == 0 && _measures.Length == 1 && !_design.Varies(Dimension.Detector.Label))
        {
            _columns = [Dimension.Detector.Label];
        }

        // A row in which every trial finished and none had a value is one that the measure is not about.
        var known = findings.Published.Select(value => value.Ours.Key).ToHashSet();
        var rows = Design.Split(cells, _rows).Select(row => (Cells: row, Slots: Slots(row, average: false).ToArray()))
            .Where(row => row.Slots.Any(slot => slot.Estimate.HasValue || slot.Estimate.Finished < slot.Estimate.Planned || known.Contains(slot.Estimate.Key)))
            .ToArray();
        Cell[] shown = [.. rows.SelectMany(row => row.Cells)];
        _slots =
        [
            .. rows.SelectMany(row => row.Slots),
            .. spec.Average ?? AveragesByDefault(new(shown)) ? Design.Split(shown, _rows[1..]).SelectMany(row => Slots(row, average: true)) : [],
        ];
    }

    /// <summary>The keys of the estimates that it shows.</summary>
    public IEnumerable<string> Keys => _slots.Select(slot => slot.Estimate.Key);

    /// <summary>Null if it has no rows.</summary>
    public Table? Build(IReadOnlyDictionary<string, PublishedValue> published)
    {
        if (_slots.Length == 0)
        {
            return null;
        }

        var writer = new EntryWriter(_findings, [.. Keys.Where(published.ContainsKey).Select(key => published[key])]);
        var entries = _slots.ToDictionary(slot => slot, slot => writer.Write(slot.Estimate, published.GetValueOrDefault(slot.Estimate.Key), _spec.BestOver));
        MarkBest(entries);
        var title = _spec.Title ?? string.Join(", ", _measures.Select(measure => measure.Heading()));
        return Table.Pivot(title, [.. _rows.Select(Head)], [.. _slots.Select(slot => Place(slot, entries[slot], writer))]) with
        {
            Note = Note(),
            Footnotes = [.. writer.Footnotes()],
        };
    }

    /// <summary>A factor's name as a reader knows it.</summary>
    public static string Head(string factor) =>
        Dimension.Dataset.Has(factor) ? "data set" : Dimension.Detector.Has(factor) ? "detector" : factor;

    private bool AveragesByDefault(Design shown) => Dimension.Dataset.Has(_rows[0])
        && shown.Count(_rows[0]) == shown.Count(Dimension.Dataset.Name) && shown.Varies(_rows[0])
        && _measures.Any(measure => measure.Kind != MeasureKind.Timing);

    private IEnumerable<Slot> Slots(Cell[] row, bool average) =>
        from measure in _measures
        from cells in Design.Split(row, _columns)
        let estimate = _findings.Summary.Estimate(measure, cells, _spec)
        where estimate.Parts.Count > 0
        select new Slot(cells[0], estimate, average);

    private Placed Place(Slot slot, Entry entry, EntryWriter writer) => new(
        [
            .. _rows.Select((factor, i) =>
                slot.IsAverage && i == 0 ? PublishedSpec.AverageRow : writer.Label(factor, Design.Value(slot.Sample, factor), slot.Sample)),
        ],
        [
            .. _measures.Length > 1 || _columns.Length == 0 ? [slot.Estimate.Measure.Heading()] : Array.Empty<string>(),
            .. _columns.Select(factor => writer.Label(factor, Design.Label(slot.Sample, [factor]), slot.Sample)),
        ],
        entry, slot.IsAverage);

    /// <summary>Marks the best among entries that differ only in their detector, unless all of them read the same.</summary>
    private void MarkBest(Dictionary<Slot, Entry> entries)
    {
        string[] detectors = [.. _rows.Concat(_columns).Where(factor => _design.IsOf(Dimension.Detector, factor))];
        string Context(Slot slot) =>
            Design.Label(slot.Sample, _rows.Skip(slot.IsAverage ? 1 : 0).Concat(_columns).Except(detectors));
        foreach (var rivals in _slots.Where(slot => slot.Estimate.HasValue && slot.Estimate.Measure.Ranks())
            .GroupBy(slot => (slot.Estimate.Measure, slot.IsAverage, Context(slot))))
        {
            var best = entries[rivals.MaxBy(slot => rivals.Key.Measure.Merit(slot.Estimate.Value))!].Text;
            var comparable = rivals.Select(slot => slot.Estimate.Used.Count).Distinct().Count() == 1;
            if (comparable && rivals.Any(slot => entries[slot].Text != best))
            {
                foreach (var slot in rivals.Where(slot => entries[slot].Text == best))
                {
                    entries[slot] = entries[slot] with { Best = true };
                }
            }
        }
    }

    private string? Note()
    {
        var averaged = _design.Remaining([.. _rows, .. _columns, .. _spec.BestOver], [.. Dimension.All]);
        double?[] levels = [.. _slots.SelectMany(slot => slot.Estimate.Parts).Select(part => 100 * part.Level).Where(level => level is not null)];
        return Wording.Sentences(
            _spec.Title is not null && _measures is [var only] && _columns.Length > 0 && _spec.Title != only.Heading() ? $"{only.Heading()}." : null,
            _spec.Note,
            _spec.Where.Count > 0 ? $"Only {_spec.Where.Describe()}." : null,
            levels.Length > 0 ? $"The level is {Wording.List(levels.Select(level => $"{level:0.##}%"))}." : null,
            _spec.BestOver.Count > 0 ? $"The best over {string.Join(" and ", _spec.BestOver)}." : null,
            averaged.Length > 0 ? $"Averaged over {string.Join(" and ", averaged.Select(factor => $"every {Head(factor)}"))}." : null);
    }

    /// <param name="Sample">One of its cells, which has the factors of its row and column.</param>
    /// <param name="Estimate">Its figure.</param>
    /// <param name="IsAverage">It is in a row of averages.</param>
    private sealed record Slot(Cell Sample, Estimate Estimate, bool IsAverage);
}
