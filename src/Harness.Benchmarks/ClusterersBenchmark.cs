using Harness.Benchmarks.Support;
using Harness.Methods.Clusterers;

namespace Harness.Benchmarks;

internal sealed class ClusterersBenchmark : IBenchmark
{
    public string Name => "clusterers";

    public void Run()
    {
        (string Name, IClusterer Clusterer)[] clusterers =
            [("K-means", new KMeans(new() { MaxRounds = 10 })), ("K-mass", new KMass(new() { MaxRounds = 10 }))];
        foreach (var (name, clusterer) in clusterers)
        {
            Bench.Growth(Time(1_500), Time(15_000));

            Timed<Clustering> Time(int size)
            {
                var rows = Inputs.Normal(size, 10, new(1));
                return Bench.Time($"{name}, {size:N0} x 10, 4 clusters, 10 rounds",
                    () => clusterer.Cluster(rows, new(2), 4), runs: 5);
            }
        }

        var wide = Inputs.Normal(1024, 1024, new(1));
        Bench.Time("K-mass, 1,024 x 1,024, 16 clusters, 1 round",
            () => new KMass(new() { MaxRounds = 1 }).Cluster(wide, new(2), 16), runs: 1);
    }
}
