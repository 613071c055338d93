namespace Harness.Benchmarks.Support;

/// <summary>A peer, with the greatest gap between its answer and ours that counts as agreement.</summary>
internal sealed record Race(string PeerName, double Tolerance, Func<Timed<double[]>?> RunPeer)
{
    private const int Rounds = 3;

    /// <summary>Whether any race ended with different answers.</summary>
    public static bool Disagreed { get; private set; }

    /// <summary>
    /// Times both sides in turns, so that a slow spell of the machine does not fall on one alone, and prints the ratio of their
    /// best times. It fails the run unless the answers agree.
    /// </summary>
    /// <param name="label">What is timed.</param>
    /// <param name="work">Our side.</param>
    /// <param name="answer">Turns its result into what the peer prints.</param>
    /// <param name="runs">Our runs in each turn.</param>
    public Timed<T> Run<T>(string label, Func<T> work, Func<T, double[]> answer, int runs = 2)
    {
        var rounds = Enumerable.Range(0, Rounds).Select(_ => (Ours: Bench.Best(work, 1, runs), Peer: RunPeer())).ToArray();
        var ours = Bench.Print(label, rounds.Select(round => round.Ours).MinBy(timed => timed.Seconds)!, 1);
        if (rounds.Select(round => round.Peer).MinBy(timed => timed?.Seconds) is not { } peer)
        {
            Bench.Note(PeerName, "skipped: not installed");
            return ours;
        }

        var values = answer(ours.Answer);
        var gap = values.Length == peer.Answer.Length
            ? values.Zip(peer.Answer, (a, b) => Math.Abs(a - b) / Math.Max(1, Math.Abs(b))).Max()
            : double.PositiveInfinity;
        var agree = gap <= Tolerance && !values.Concat(peer.Answer).Any(double.IsNaN);
        Disagreed |= !agree;
        var each = string.Join(", ", rounds.Select(round => $"{round.Peer?.Seconds / round.Ours.Seconds:F1}"));
        Bench.Note(PeerName, $"{peer.Seconds:G3} s, ratio {peer.Seconds / ours.Seconds:F1} (by turn: {each}); "
            + $"answers {(agree ? "agree" : "DIFFER")} (gap {gap:G2})");
        return ours;
    }
}
