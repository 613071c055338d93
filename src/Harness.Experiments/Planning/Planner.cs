using Harness.Data;
using Harness.Experiments.External;
using Harness.Experiments.Results;
using Harness.Experiments.Specs;
using Harness.Methods;
using Harness.Methods.Declarations;

namespace Harness.Experiments.Planning;

/// <summary>Loads the data of specs and checks every cell against it. Specs that name the same data share one copy.</summary>
internal sealed class Planner(DataLoader loader, bool allowCommands = false)
{
    public const long MaxTrials = 50_000_000;

    private readonly Dictionary<string, PlannedData> _loaded = [];

    /// <param name="spec">The spec.</param>
    /// <param name="repetitions">The command line's number of repetitions, in place of the spec's.</param>
    /// <exception cref="InputException">The data is wrong, or does not suit the spec.</exception>
    public Plan Plan(Spec spec, int? repetitions = null)
    {
        List<Mistake> mistakes = [];
        List<DataInfo> data = [];
        List<PlannedCell> cells = [];
        foreach (var ofData in spec.Cells.GroupBy(cell => cell.Data))
        {
            var (source, label) = (ofData.Key.Value, ofData.Key.Label);
            Attempt(source, $"data set {label}", () =>
            {
                var loaded = Load(spec, source);
                var features = loaded.First?.Features;
                data.Add(new(label, source.Optional, loaded.Provenance)
                {
                    Rows = features?.Rows ?? 0,
                    Columns = features?.Columns ?? 0,
                    Unavailable = loaded.Unavailable,
                });
                foreach (var cell in ofData)
                {
                    Attempt(source, $"data set {label}", () => cells.Add(PlanCell(spec, cell, loaded, repetitions)));
                }
            });
        }

        var run = Describe(spec, data);
        if (cells.Sum(cell => (long)cell.Info.Repetitions) > MaxTrials)
        {
            mistakes.Add(new(spec.PlaceOf(spec.Keys), $"the spec has more than {MaxTrials} trials: lower 'repetitions', or split it"));
        }

        if (mistakes.Count == 0)
        {
            mistakes.AddRange(PresentationMistakes(spec, [.. cells.Select(cell => cell.Info)], run.Measures));
        }

        return mistakes.Count == 0 ? new(spec, run, cells) : throw new InputException([.. mistakes.Distinct()]);

        void Attempt(object written, string subject, Action work)
        {
            try
            {
                work();
            }
            catch (InputException bad)
            {
                mistakes.AddRange(bad.Mistakes.Select(mistake => mistake with { Place = mistake.Place ?? spec.PlaceOf(written) }));
            }
            catch (UnusableDataException unusable)
            {
                mistakes.Add(new(spec.PlaceOf(written), $"{subject}: {unusable.Message}"));
            }
        }
    }

    private PlannedData Load(Spec spec, DataSource source)
    {
        var key = $"{spec.Keys.Seed} {(source.File is null ? "" : spec.Folder)} {Canonical.Full(source)}";
        return _loaded.GetValueOrDefault(key) ?? (_loaded[key] = new(source, spec.Folder, spec.Keys.Seed, loader));
    }

    private PlannedCell PlanCell(Spec spec, CellSpec cell, PlannedData data, int? repetitions)
    {
        var (scenario, place) = (cell.Scenario.Value, spec.PlaceOf(cell.Detector.Value));
        var detector = ExternalOptions.Permit(cell.Detector.Value, spec.Folder, allowCommands, place);
        var protocol = scenario.Protocol.Create();
        var workload = data.First is null ? new(0) : protocol.Plan(data.First, detector.Component, data.Generated);
        if (detector.Component.TooLarge(workload.Rows) is { } refusal)
        {
            throw new InputException(place, refusal);
        }

        // Fixed data enters the key by its content, so where it is kept and how it is credited do not matter.
        var source = cell.Data.Value;
        object?[] recipe = data.Generated ? [source.Generate, source.Prepare, source.Columns] : [];
        var setting = Canonical.Full(new Dictionary<string, object?>
        {
            ["seed"] = spec.Keys.Seed,
            ["data"] = source.DisplayName,
            ["generate"] = source.Generate,
            ["prepare"] = source.Prepare,
            ["sample"] = scenario.Protocol,
            ["change"] = scenario.Change,
        });
        var code = Digest.Of(Canonical.Components(new object?[] { detector, scenario.Protocol, scenario.Change, recipe })
            .Select(part => CodeIdentity.Of(part.Component.Type)).Append(CodeIdentity.Of(typeof(TrialMaker)))
            .Concat((detector.Options as ExternalOptions)?.FileHashes() ?? []));
        var info = new CellInfo(cell.Data.Label, cell.Scenario.Label, cell.Detector.Label, workload.Repetitions is { } distinct
            ? Math.Min(distinct, repetitions ?? distinct)
            : repetitions ?? spec.Keys.Repetitions ?? protocol.DefaultRepetitions)
        {
            Factors = Labels.Factors(cell),
            Parameters = Canonical.Full(detector.Options),
            Setting = setting,
            Code = code,
            Data = data.Hash,
            Key = Digest.Of(setting, Canonical.Full(detector), code, data.Hash),
            Unchanged = scenario.Change?.Create().Unchanged ?? workload.Unchanged,
            Level = detector.Component.Parameters.FirstOrDefault(parameter => parameter.Name == "alpha")?.Property.GetValue(detector.Options) as double?,
        };
        if (data.First is null)
        {
            return new(cell, info, 0, null);
        }

        var instances = data.Random.Derive($"{protocol.Design ?? Canonical.Brief(scenario.Protocol)} {Canonical.Brief(scenario.Change)}");
        var cost = Math.Pow(Math.Max(1, workload.Rows), detector.Component.Declaration.Growth) * Math.Max(1, data.First.Features.Columns);
        return new(cell, info, cost, new(protocol, detector.Instantiate(), Canonical.Brief(detector), instances) { Input = data.Input(scenario.Change) });
    }

    private static RunInfo Describe(Spec spec, IReadOnlyList<DataInfo> data)
    {
        var scenarios = spec.Cells.Select(cell => cell.Scenario.Value).Distinct().ToList();
        var components = Canonical.Components(new object[]
        {
            spec.Cells.Select(cell => cell.Detector.Value),
            scenarios.Select(scenario => new Configured?[] { scenario.Protocol, scenario.Change }),
            spec.Cells.Select(cell => cell.Data.Value).Distinct(),
        }).Select(part => part.Component).Distinct().ToList();
        return new(spec.Keys.Name, scenarios[0].Protocol.Component.Name, spec.Keys.Seed)
        {
            Spec = spec.Text,
            Presentation = spec.Presentation,
            Measures = [.. scenarios.SelectMany(scenario => scenario.Protocol.Create().Measures).DistinctBy(measure => measure.Name)],
            Data = data,
            Citations = [.. components.SelectMany(component => component.Citations).Distinct()],
            Assumptions = [.. components.SelectMany(component => component.Assumptions.Select(text => $"{component.Name}: {text}"))],
        };
    }

    private static IEnumerable<Mistake> PresentationMistakes(Spec spec, IReadOnlyList<CellInfo> cells, IReadOnlyList<Measure> measures) =>
        from selection in spec.Presentation.Tables.Concat<Selection>(spec.Presentation.Charts).Concat(spec.Presentation.Published).Concat(spec.Presentation.Claims)
        from problem in selection.Problems(cells, measures)
        select new Mistake(spec.PlaceOf(selection), problem);
}
