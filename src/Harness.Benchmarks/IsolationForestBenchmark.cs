using Harness.Benchmarks.Support;
using Harness.Methods.Scorers;

namespace Harness.Benchmarks;

internal sealed class IsolationForestBenchmark : IBenchmark
{
    public string Name => "isolation-forest";

    public void Run()
    {
        var (forest, cover) = (new IsolationForest(), Inputs.Catalog("cover"));
        var ours = Bench.Time("Covertype", forest, cover);
        Bench.Race("scikit-learn", ours with { Answer = [ours.Answer.Average()] }, Peer.Run("isolation_forest.py", cover), 0.02);
        Bench.Growth(ours, Bench.Time("ten jittered copies", forest, cover.Jittered(10, 0.1), runs: 1));
    }
}
