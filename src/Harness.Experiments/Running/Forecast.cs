namespace Harness.Experiments.Running;

/// <summary>How far a run has come.</summary>
/// <param name="Done">The trials that have ended.</param>
/// <param name="Total">All that are to be computed.</param>
/// <param name="SecondsLeft">Null until there is a pace to go by.</param>
internal readonly record struct Progress(long Done, long Total, double? SecondsLeft);

/// <summary>
/// Foretells a run's end from the pace of the latter half of its trials so far. The first round never counts: its trials also
/// pay for compiling, for fitting the changes and for the figures, and some of its cells have no second trial.
/// </summary>
/// <param name="total">The trials to compute.</param>
/// <param name="round">The trials of the first round, which has one of every cell.</param>
internal sealed class Forecast(long total, int round)
{
    /// <summary>The seconds after which the pace so far is better than none, however it is biased.</summary>
    private const double Patience = 60;

    private readonly Queue<(long Done, double Seconds)> _marks = [];
    private long _latest;

    public Progress At(long done, double seconds)
    {
        if (done >= round && done > _latest)
        {
            _marks.Enqueue((_latest = done, seconds));
        }

        // A round runs from its costliest trial to its cheapest, so less than a whole one foretells nothing.
        while (_marks.Count > 1 && _marks.ElementAt(1).Done <= Math.Min(done / 2, done - round))
        {
            _marks.Dequeue();
        }

        double? pace = _marks.TryPeek(out var since) && done - since.Done >= Math.Max(round, total / 50)
            ? (seconds - since.Seconds) / (done - since.Done)
            : seconds > Patience && done > 0 ? seconds / done
            : null;
        return new(done, total, done < total ? pace * (total - done) : null);
    }
}
