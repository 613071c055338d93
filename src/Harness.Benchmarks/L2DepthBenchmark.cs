using Harness.Benchmarks.Support;
using Harness.Methods.Scorers;

namespace Harness.Benchmarks;

internal sealed class L2DepthBenchmark : IBenchmark
{
    public string Name => "l2-depth";

    public void Run()
    {
        var depth = new L2Depth();
        Bench.Growth(Time(5_000, runs: 5), Time(50_000, runs: 1));
        Bench.Time("Http, 567,498 x 3", depth.On(Inputs.Catalog("http").Scaled()), cores: 2, runs: 1);

        Timed<double[]> Time(int rows, int runs) =>
            Bench.Time($"{rows:N0} x 10, no two rows alike", depth.On(Inputs.Normal(rows, 10, new(1))), runs: runs);
    }
}
