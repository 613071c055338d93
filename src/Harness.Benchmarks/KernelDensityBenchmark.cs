using Harness.Benchmarks.Support;
using Harness.Methods.Scorers;

namespace Harness.Benchmarks;

/// <summary>The density test's estimate with its own default shrinkage, under which no kernel collapses.</summary>
internal sealed class KernelDensityBenchmark : IBenchmark
{
    public string Name => "kernel-density";

    public void Run()
    {
        foreach (var (size, runs) in new[] { (2_000, 3), (20_000, 1) })
        {
            var (rows, fresh) = (Bench.Normal(size, 10, new(1)), Bench.Normal(size, 10, new(2)));
            Bench.Time($"{size:N0} x 10, fit, and score as many new rows",
                () => new KernelDensity().Fit(rows, new(1)).LogDensity(fresh), runs: runs);
        }
    }
}
