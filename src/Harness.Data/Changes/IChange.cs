using Harness.Methods;

namespace Harness.Data.Changes;

/// <summary>A way in which the recent sample's distribution differs from the baseline's.</summary>
internal interface IChange
{
    /// <summary>Whether the two samples have one distribution after all.</summary>
    bool Unchanged { get; }

    /// <summary>Does the work that all instances share, such as clustering the source.</summary>
    /// <exception cref="UnusableDataException">The source cannot undergo this change.</exception>
    IChangedSource Fit(Matrix source, Rng random);
}

/// <summary>A source with a change fitted to it. It is immutable and thread-safe.</summary>
internal interface IChangedSource
{
    /// <summary>Draws one instance.</summary>
    (Matrix Baseline, Matrix Recent) Draw(int baseline, int recent, Rng random);
}
