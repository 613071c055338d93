using Harness.Data;
using Harness.Data.Changes;
using Harness.Methods;
using Harness.Methods.Declarations;

namespace Harness.Experiments.Planning;

/// <summary>A data set as its cells share it: loaded once, or, if it is generated, drawn for each repetition.</summary>
internal sealed class PlannedData
{
    private readonly Func<int, DataSet>? _generate;
    private readonly Dictionary<string, Lazy<IChangedSource>> _changed = [];

    /// <exception cref="InputException">The data is there but wrong.</exception>
    public PlannedData(DataSource source, string folder, long seed, DataLoader loader)
    {
        Random = new Rng(seed).Derive(source.DisplayName);
        _generate = !source.DrawsAnew ? null : repetition => loader.Load(source, folder, Random.Derive("data", repetition)).Data;
        try
        {
            if (source is { File: { } file, Optional: true } && !File.Exists(Path.Combine(folder, file)))
            {
                throw new DataUnavailableException($"there is no file '{file}': put it beside the spec");
            }

            (First, Provenance) = loader.Load(source, folder, Random.Derive("data"));
            Hash = Digest.Of(First);
        }
        catch (DataUnavailableException lack)
        {
            (Unavailable, Provenance) = (lack.Message, new("not at hand"));
        }
    }

    /// <summary>The stream from which all of this data set's others are derived.</summary>
    public Rng Random { get; }

    /// <summary>The data, or its first draw; null if it cannot be had.</summary>
    public DataSet? First { get; }

    public Provenance Provenance { get; }

    public string Hash { get; } = "";

    public string? Unavailable { get; }

    public bool Generated => _generate is not null;

    /// <summary>
    /// Each repetition's input under a change. Fixed data has the change fitted once, when a trial first needs it.
    /// </summary>
    public Func<int, (DataSet, IChangedSource?)> Input(Configured<IChange>? change)
    {
        IChangedSource? Fit(DataSet data) => change?.Create().Fit(data.Features, Random.Derive(change.Component.Name));
        if (_generate is not null)
        {
            return repetition =>
            {
                var data = _generate(repetition);
                return (data, Fit(data));
            };
        }

        // The fit is shared, so one trial's time-out must not end it.
        var key = Canonical.Full(change);
        var changed = _changed.GetValueOrDefault(key) ?? (_changed[key] = new(() =>
        {
            using var uninterrupted = Work.Limit(1);
            return Fit(First!)!;
        }));
        return _ => (First!, changed.Value);
    }
}
