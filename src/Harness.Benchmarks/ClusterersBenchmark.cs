using Harness.Benchmarks.Support;
using Harness.Methods.Clusterers;

namespace Harness.Benchmarks;

internal sealed class ClusterersBenchmark : IBenchmark
{
    public string Name => "clusterers";

    public void Run()
    {
        foreach (var (size, runs) in new[] { (1_500, 3), (15_000, 1) })
        {
            var rows = Bench.Normal(size, 10, new(1));
            Bench.Time($"K-mass, {size:N0} x 10, 4 clusters, 10 rounds",
                () => new KMass(new() { MaxRounds = 10 }).Cluster(rows, new(2), 4), runs: runs);
            Bench.Time($"K-means, {size:N0} x 10, 4 clusters, 10 rounds",
                () => new KMeans(new() { MaxRounds = 10 }).Cluster(rows, new(2), 4), runs: runs);
        }

        var wide = Bench.Normal(1024, 1024, new(1));
        Bench.Time("K-mass, 1,024 x 1,024, 16 clusters, 1 round",
            () => new KMass(new() { MaxRounds = 1 }).Cluster(wide, new(2), 16), runs: 1);
    }
}
