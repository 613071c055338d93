using Harness.Benchmarks.Support;
using Harness.Methods;
using Harness.Methods.ChangeTests;

namespace Harness.Benchmarks;

/// <summary>The combined test beside the density test and the modern rivals, all with their default options.</summary>
internal sealed class CombinedBenchmark : IBenchmark
{
    public string Name => "combined";

    public void Run()
    {
        (string Name, IChangeTest Test)[] tests =
        [
            ("density", new DensityTest()), ("combined", new CombinedTest()), ("mmd", new MmdTest()),
            ("energy", new EnergyTest()), ("nearest-neighbor", new NearestNeighborTest()), ("ks", new KolmogorovSmirnovTest()),
        ];
        var random = new Rng(2007);
        foreach (var (rows, runs) in new[] { (850, 5), (8500, 1) })
        {
            var (baseline, recent) = (Bench.Normal(rows, 10, random), Bench.Normal(rows, 10, random));
            var seconds = tests.ToDictionary(each => each.Name, each => Bench.Time(
                $"{each.Name}, {rows} + {rows} in 10-D", () => each.Test.Test(baseline, recent, new Rng(1)), runs: runs).Seconds);
            Bench.Note("combined over density", $"{seconds["combined"] / seconds["density"]:F1} times the time");
        }
    }
}
