using Harness.Data;
using Harness.Experiments.Results;
using Harness.Methods.Declarations;

namespace Harness.Experiments.Protocols;

/// <summary>Draws one trial's input, calls a detector and measures. Its options record is the spec's <c>sample</c>.</summary>
internal interface IProtocol
{
    /// <summary>The interface that its detectors implement.</summary>
    Type Role { get; }

    /// <summary>Whether its specs list <c>changes</c>.</summary>
    bool TakesChanges => false;

    /// <summary>The repetitions of a spec that names none.</summary>
    int DefaultRepetitions => 10;

    /// <summary>The part of its options that decides the instances, if not all of them do.</summary>
    string? Design => null;

    /// <summary>What tables, claims and the gate can read from its metrics, the most important first.</summary>
    IReadOnlyList<Measure> Measures { get; }

    /// <summary>Sizes up one cell before any work.</summary>
    /// <param name="data">The data; for generated data, the first draw.</param>
    /// <param name="detector">The detector's declaration.</param>
    /// <param name="generated">Whether each repetition gets data of its own.</param>
    /// <exception cref="Methods.UnusableDataException">
    /// The data does not suit the protocol, for example for want of labels.
    /// </exception>
    Workload Plan(DataSet data, Component detector, bool generated);

    void Run(Trial trial);
}

/// <summary>The size of one cell.</summary>
/// <param name="Rows">The rows that the detector gets in one trial.</param>
internal sealed record Workload(int Rows)
{
    /// <summary>The number of distinct trials, where the data fixes it: folds, series, or 1 where nothing is random.</summary>
    public int? Repetitions { get; init; }

    /// <summary>The data holds no change, so that every detection is false.</summary>
    public bool Unchanged { get; init; }
}
