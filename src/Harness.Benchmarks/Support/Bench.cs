using System.Diagnostics;
using Harness.Methods;
using Harness.Methods.Scorers;

namespace Harness.Benchmarks.Support;

/// <summary>One entry of <c>make bench</c>; every implementation is found and run.</summary>
internal interface IBenchmark
{
    string Name { get; }

    void Run();
}

/// <summary>An answer, and the seconds that it took.</summary>
internal sealed record Timed<T>(T Answer, double Seconds);

/// <summary>Measures and prints.</summary>
internal static class Bench
{
    /// <summary>Whether any race ended with different answers.</summary>
    public static bool Disagreed { get; private set; }

    /// <summary>
    /// The best of <paramref name="runs"/> runs. On one core it is CPU time, which other load hardly disturbs, as for the
    /// peers; on more, it is time by the clock.
    /// </summary>
    public static Timed<T> Time<T>(string label, Func<T> work, int cores = 1, int runs = 3)
    {
        using var limit = Work.Limit(cores);
        var best = Enumerable.Range(0, runs).Select(_ =>
        {
            GC.Collect();
            var (clock, cpu) = (Stopwatch.StartNew(), Environment.CpuUsage.TotalTime);
            var answer = work();
            var (elapsed, used) = (clock.Elapsed.TotalSeconds, (Environment.CpuUsage.TotalTime - cpu).TotalSeconds);
            return new Timed<T>(answer, cores == 1 && used > 0 ? Math.Min(elapsed, used) : elapsed);
        }).MinBy(run => run.Seconds)!;
        using var process = Process.GetCurrentProcess();
        var peak = process.PeakWorkingSet64 >> 20;
        Note(label, $"{best.Seconds:G3} s on {cores} core{(cores == 1 ? "" : "s")}, peak {peak} MB so far");
        return best;
    }

    /// <summary>Fits a scorer, and scores the fitted rows.</summary>
    public static Timed<double[]> Time(string label, IScorer scorer, Matrix rows, int cores = 1, int runs = 3) =>
        Time($"{label}, {rows.Rows:N0} x {rows.Columns}", () => scorer.Fit(rows, new(1)).ScoreFitted(rows), cores, runs);

    /// <summary>Prints how much longer ten times the rows took.</summary>
    public static void Growth<T>(Timed<T> usual, Timed<T> tenfold) =>
        Note("  ten times the rows", $"{tenfold.Seconds / usual.Seconds:F0} times as long");

    /// <summary>
    /// Prints the ratio to a peer, and fails the run unless the answers agree within <paramref name="tolerance"/>.
    /// </summary>
    public static void Race(string peerName, Timed<double[]> ours, Timed<double[]>? peer, double tolerance)
    {
        if (peer is null)
        {
            Note(peerName, "skipped: not installed");
            return;
        }

        var gap = ours.Answer.Length == peer.Answer.Length
            ? ours.Answer.Zip(peer.Answer, (a, b) => Math.Abs(a - b) / Math.Max(1, Math.Abs(b))).Max()
            : double.PositiveInfinity;
        var agree = gap <= tolerance && !ours.Answer.Concat(peer.Answer).Any(double.IsNaN);
        Disagreed |= !agree;
        var verdict = agree ? "agree" : "DIFFER";
        Note(peerName, $"{peer.Seconds:G3} s, ratio {peer.Seconds / ours.Seconds:F1}; answers {verdict} (gap {gap:G2})");
    }

    public static void Note(string label, string text) => Console.WriteLine($"{label,-58} {text}");
}
