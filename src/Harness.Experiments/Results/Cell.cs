namespace Harness.Experiments.Results;

/// <summary>One detector on one scenario of one data set.</summary>
/// <param name="Dataset">The readable label of the data set.</param>
/// <param name="Scenario">The readable label of the scenario.</param>
/// <param name="Detector">The readable label of the detector. The three labels together are unique in a result.</param>
/// <param name="Repetitions">The number of trials planned.</param>
internal sealed record CellInfo(string Dataset, string Scenario, string Detector, int Repetitions)
{
    /// <summary>
    /// What filters, tables and charts can select by: <c>dataset</c>, <c>scenario</c> and <c>detector</c> (the labels);
    /// <c>data</c>, <c>change</c> and <c>name</c> (the same without grid values); <c>method</c>; and each grid key.
    /// </summary>
    public IReadOnlyDictionary<string, string> Factors { get; init; } = new Dictionary<string, string>();

    /// <summary>All of the detector's options, defaults included, as JSON.</summary>
    public string Parameters { get; init; } = "{}";

    /// <summary>The seed, the data's recipe, the sample and the change, as JSON. Cells that agree in it saw the same instances.</summary>
    public string Setting { get; init; } = "{}";

    /// <summary>A hash of the code that the cell's trials can reach.</summary>
    public string Code { get; init; } = "";

    /// <summary>A hash of the prepared data.</summary>
    public string Data { get; init; } = "";

    /// <summary>A hash of everything that decides the trials' values. A stored trial is reused only under the same key.</summary>
    public string Key { get; init; } = "";

    /// <summary>The data holds no change, so that every detection is false.</summary>
    public bool Unchanged { get; init; }

    /// <summary>The false-positive rate that the detector promises, if it has an <c>alpha</c>.</summary>
    public double? Level { get; init; }

    public IReadOnlyList<Exhibit> Exhibits { get; init; } = [];

    public override string ToString() => $"{Dataset} / {Scenario} / {Detector}";
}

internal enum TrialStatus : byte
{
    /// <summary>Not run yet, or left to another shard. It has no row in the file.</summary>
    Missing,
    Ok,
    Failed,
    TimedOut,
    Skipped,
}

/// <summary>How one trial ended.</summary>
internal sealed record Outcome(TrialStatus Status, string? Reason, IReadOnlyList<KeyValuePair<string, double>> Metrics)
{
    public IReadOnlyList<Exhibit> Exhibits { get; init; } = [];
}

/// <summary>The trials of a cell, held by column and indexed by repetition, counted from 0.</summary>
internal sealed class Cell(CellInfo info)
{
    private readonly TrialStatus[] _status = new TrialStatus[info.Repetitions];
    private readonly Dictionary<int, string> _reasons = [];
    private readonly SortedDictionary<string, double[]> _metrics = new(StringComparer.Ordinal);

    public CellInfo Info { get; private set; } = info;

    public IReadOnlyList<TrialStatus> Status => _status;

    /// <summary>Each metric's value in each repetition; NaN where there is none.</summary>
    public IReadOnlyDictionary<string, double[]> Metrics => _metrics;

    public string? Reason(int repetition) => _reasons.GetValueOrDefault(repetition);

    public int Count(TrialStatus status) => _status.Count(each => each == status);

    public Outcome Get(int repetition) => new(_status[repetition], Reason(repetition),
        [.. _metrics.Select(metric => KeyValuePair.Create(metric.Key, metric.Value[repetition]))])
    {
        Exhibits = repetition == 0 ? Info.Exhibits : [],
    };

    public void Set(int repetition, Outcome outcome)
    {
        SetStatus(repetition, outcome.Status, outcome.Reason);
        foreach (var (metric, value) in outcome.Metrics)
        {
            SetValue(repetition, metric, value);
        }

        if (outcome.Exhibits.Count > 0)
        {
            Info = Info with { Exhibits = outcome.Exhibits };
        }
    }

    public void SetStatus(int repetition, TrialStatus status, string? reason)
    {
        _status[repetition] = status;
        if (reason is null)
        {
            _reasons.Remove(repetition);
        }
        else
        {
            _reasons[repetition] = reason;
        }
    }

    public void SetValue(int repetition, string metric, double value)
    {
        if (!_metrics.TryGetValue(metric, out var values))
        {
            _metrics[metric] = values = new double[_status.Length];
            Array.Fill(values, double.NaN);
        }

        values[repetition] = value;
    }
}
