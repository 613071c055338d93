using Harness.Benchmarks.Support;
using Harness.Data.Generators;
using Harness.Methods;
using Harness.Methods.Mixtures;

namespace Harness.Benchmarks;

internal sealed class CopulaMixtureBenchmark : IBenchmark
{
    public string Name => "copula-mixture";

    public void Run()
    {
        var data = new RandomCopulaMixture(new() { Rows = 1_000_000, Dimensions = 3 }).Generate(new Rng(2011));
        Bench.Growth(Fit(data.Features.Take([.. Enumerable.Range(0, 100_000)]), cores: 1, runs: 2), Fit(data.Features, cores: 1));
        var model = Fit(data.Features, cores: 2).Answer;
        Bench.Time($"scoring 1000000 rows with {model.Components.Count} components", () => model.Score(data.Features), runs: 1);
        Fit(new RandomCopulaMixture(new() { Rows = 10_000, Dimensions = 100 }).Generate(new Rng(2011)).Features, cores: 1);

        var random = new Rng(1);
        var learner = new CopulaMixture().Start(data.Truth!.Sample(10, random), random);
        foreach (var rows in (int[])[100_000, 1_000_000])
        {
            while (learner.Rows < rows)
            {
                learner.Update(data.Truth.Sample(5000, random));
            }

            Bench.Note($"live heap after a stream of {rows} rows", $"{GC.GetTotalMemory(forceFullCollection: true) >> 10} kB");
        }
    }

    private static Timed<CopulaMixtureModel> Fit(Matrix rows, int cores, int runs = 1) =>
        Bench.Time($"{rows.Rows} rows in {rows.Columns}-D, up to 10 components",
            () => new CopulaMixture().Fit(rows, new Rng(1)), cores, runs);
}
