using Harness.Benchmarks.Support;
using Harness.Methods;
using Harness.Methods.Mixtures;
using Harness.Methods.Numerics;

namespace Harness.Benchmarks;

internal sealed class VdpGmmBenchmark : IBenchmark
{
    private const int Clusters = 8, Columns = 10;

    public string Name => "vdp-gmm";

    public void Run()
    {
        var usual = Clustered(10_000);
        var ours = Time(usual, runs: 3);
        Bench.Race("scikit-learn, truncated at 20; mean log density", ours, Peer.Run("dirichlet_mixture.py", usual), 0.01);
        Bench.Growth(ours, Time(Clustered(100_000), runs: 2));
    }

    private static Timed<double[]> Time(Matrix rows, int runs) => Bench.Time<double[]>(
        $"{rows.Rows} rows in {Columns}-D, {Clusters} clusters",
        () => [new VdpGmm().Fit(rows, new Rng(1)).LogDensity(rows).Average()], runs: runs);

    private static Matrix Clustered(int count)
    {
        var random = new Rng(2006);
        var (centres, noise) = (Inputs.Normal(Clusters, Columns, random), Inputs.Normal(count, Columns, random));
        return new(count, Columns,
            [.. centres.Take(random.Indices(Clusters, count)).Values.Zip(noise.Values, (centre, x) => 3 * centre + x)]);
    }
}
