using Harness.Benchmarks.Support;
using Harness.Methods;
using Harness.Methods.Scorers;

namespace Harness.Benchmarks;

internal sealed class L2DepthBenchmark : IBenchmark
{
    public string Name => "l2-depth";

    public void Run()
    {
        foreach (var (size, runs) in new[] { (5_000, 3), (50_000, 1) })
        {
            var normal = Bench.Normal(size, 10, new(1));
            Bench.Time($"{size:N0} x 10, no two rows alike", () => Scores(normal), runs: runs);
        }

        var rows = ScaledData.Load("http");
        Bench.Time("Http, 567,498 x 3, fit and score", () => Scores(rows), cores: 2, runs: 1);
    }

    private static double[] Scores(Matrix rows) => new L2Depth().Fit(rows, new(1)).ScoreFitted(rows);
}
