using System.Text.RegularExpressions;
using Harness.Data;
using Harness.Data.Changes;
using Harness.Data.Yaml;
using Harness.Experiments.Protocols;
using Harness.Methods.Declarations;

namespace Harness.Experiments.Specs;

/// <summary>A spec that has no mistakes of its own, with its grids written out. No data has been read for it yet.</summary>
/// <param name="Path">Its file.</param>
/// <param name="Text">The file's text.</param>
/// <param name="Keys">The keys that decide the trials.</param>
/// <param name="Presentation">The keys that shape the report.</param>
/// <param name="Cells">Every detector on every scenario of every data set, in the order written.</param>
/// <param name="PlaceOf">Where any of its records was written.</param>
internal sealed record Spec(string Path, string Text, SpecKeys Keys, Presentation Presentation, IReadOnlyList<CellSpec> Cells, Func<object, Place?> PlaceOf)
{
    /// <summary>The folder to which its file names are relative.</summary>
    public string Folder => System.IO.Path.GetDirectoryName(Path) ?? "";
}

internal sealed record CellSpec(Labelled<DataSource> Data, Labelled<Scenario> Scenario, Labelled<Configured> Detector);

/// <summary>How instances are drawn: the protocol with its sample, and the change if it takes one.</summary>
internal sealed record Scenario(Configured<IProtocol> Protocol, Configured<IChange>? Change);

/// <summary>The top-level keys of a spec, but for those of <see cref="Presentation"/>.</summary>
internal sealed partial record SpecKeys : ICrossChecked
{
    public const int MaxRepetitions = 10_000_000;

    [Parameter("The experiment's name, which its result and its report take.")]
    public required string Name { get; init; }

    [Parameter("How a trial is drawn and measured.")]
    public required string Protocol { get; init; }

    [Parameter("The seed of all randomness.")]
    public long Seed { get; init; }

    [Parameter("The trials of each cell; without it, 100 for two-sample and 10 otherwise.", Min = 1, Max = MaxRepetitions)]
    public int? Repetitions { get; init; }

    [Parameter("The data sets.")]
    public required Node Data { get; init; }

    [Parameter("The protocol's options, such as the sample sizes.")]
    public Node? Sample { get; init; }

    [Parameter("The changes, for the two-sample protocol; without them, none.")]
    public Node? Changes { get; init; }

    [Parameter("The methods to run, with their parameters.")]
    public required Node Detectors { get; init; }

    [Parameter("The seconds after which a trial is stopped and stored as timed out.", Above = 0, Max = 1e7)]
    public double? Timeout { get; init; }

    [Parameter("Runs one trial at a time, with all the cores, for tables of timings.")]
    public bool Alone { get; init; }

    /// <summary>A name becomes a file's name, so it may not lead out of a folder, hide, or pass for the scoreboard.</summary>
    public static bool IsName(string name) => NamePattern().IsMatch(name) && !name.Equals("index", StringComparison.OrdinalIgnoreCase);

    public IEnumerable<string> Conflicts() => IsName(Name) ? [] :
        [$"'name' is '{Name}', which cannot name its files: use up to 100 letters, digits, blanks and . _ + -, the first a letter or digit, and not 'index'"];

    [GeneratedRegex(@"\A[\p{L}\p{N}][\p{L}\p{M}\p{N} ._+-]{0,99}\z")]
    private static partial Regex NamePattern();
}
