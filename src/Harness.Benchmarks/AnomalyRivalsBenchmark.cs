using Harness.Benchmarks.Support;
using Harness.Data;
using Harness.Methods;
using Harness.Methods.Numerics;
using Harness.Methods.Scorers;

namespace Harness.Benchmarks;

internal sealed class AnomalyRivalsBenchmark : IBenchmark
{
    private const string Peers = "scikit-learn";

    public string Name => "anomaly-rivals";

    public void Run()
    {
        RaceForest();
        RaceLof();
        RaceSvm();
    }

    private static void RaceForest()
    {
        var (forest, cover) = (new IsolationForest(), Load("cover"));
        var ours = Time("isolation forest, Covertype", forest, cover);
        Bench.Race(Peers, ours with { Answer = [ours.Answer.Average()] }, Peer.Run("isolation_forest.py", cover), 0.02);
        Time("isolation forest, ten times Covertype", forest, Jittered(cover, 10), runs: 1);
    }

    private static void RaceLof()
    {
        // Shuttle holds whole numbers, and the two sides break ties differently, so the race is on rows that are moved a little.
        var (lof, shuttle) = (new LocalOutlierFactor(new() { Neighbors = 30 }), Load("shuttle"));
        var untied = Jittered(shuttle, 1);
        Bench.Race(Peers, Time("LOF, k = 30, Shuttle without ties", lof, untied), Peer.Run("lof.py", untied), 1e-6);
        Time("LOF, k = 30, ten times Shuttle", lof, Jittered(shuttle, 10), runs: 1);
    }

    private static void RaceSvm()
    {
        var (svm, twonorm) = (new OneClassSvm(), Load("raetsch-twonorm"));
        Bench.Race(Peers, Time("one-class SVM, twonorm", svm, twonorm), Peer.Run("one_class_svm.py", twonorm), 0.002);
        Time("one-class SVM, ten times twonorm", svm, Jittered(twonorm, 10), runs: 1);
    }

    private static Timed<double[]> Time(string label, IScorer scorer, Matrix rows, int runs = 3) =>
        Bench.Time($"{label}, {rows.Rows:N0} x {rows.Columns}", () => scorer.Fit(rows, new(0)).ScoreFitted(rows), runs: runs);

    private static Matrix Load(string name) =>
        DataLoader.FromEnvironment(Console.Error.WriteLine).Load(new() { Catalog = name }, "", new(0)).Data.Features;

    private static Matrix Jittered(Matrix rows, int copies)
    {
        var random = new Rng(1);
        return new(copies * rows.Rows, rows.Columns,
            [.. Enumerable.Repeat(rows.Values, copies).SelectMany(values => values)
                .Select(value => value + random.NextUniform(-0.1, 0.1))]);
    }
}
