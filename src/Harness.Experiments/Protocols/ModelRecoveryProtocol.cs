using Harness.Data;
using Harness.Methods;
using Harness.Methods.Declarations;
using Harness.Methods.Mixtures;
using Harness.Methods.Numerics;
using Harness.Methods.Scorers;
using Harness.Results.Cells;

namespace Harness.Experiments.Protocols;

internal sealed record ModelRecoveryOptions
{
    [Parameter("The draws from the true density over which the KL divergence is estimated.", Min = 1, Max = 1_000_000)]
    public int Draws { get; init; } = 10_000;
}

[Component("model-recovery",
    "Fits a density to generated rows, and measures how far it is from the density that they were drawn from.")]
[Citation(Papers.CopulaMixture)]
[Assumption("The KL divergence is the mean of ln(true / fitted) over draws from the truth; the paper's formula weights each "
    + "draw by its density again.")]
[Assumption("The copula error is the share of pairs of columns that only one of the two copulas sets to 0, as the paper's "
    + "text says; Equation 32 lacks a square.")]
[Assumption("Where the fit has too few components, each true one that is left over is compared with its nearest.")]
internal sealed class ModelRecoveryProtocol(ModelRecoveryOptions options) : IProtocol
{
    /// <summary>The draws from a true component over which its divergence from each fitted one is estimated.</summary>
    private const int MatchingDraws = 500;

    /// <summary>Divergences stop here, so that one hopeless pair cannot round the others away.</summary>
    private const double Hopeless = 1e9;

    public Type Role => typeof(IDensityEstimator);

    public IReadOnlyList<Measure> Measures { get; } =
    [
        new("kl", "KL divergence from the truth (nats)", "kl", MeasureKind.Mean, Better.Lower),
        new("marginal-error", "Share of marginals of the wrong family", "marginal_error", MeasureKind.Mean, Better.Lower),
        new("copula-error", "Share of pairs wrongly kept or set to 0", "copula_error", MeasureKind.Mean, Better.Lower),
        .. DensityFit.Measures,
    ];

    public Workload Plan(DataSet data) => data.Truth is null
        ? throw new UnusableDataException(
            "the true density is unknown: use a generator that gives it, such as 'random-copula-mixture', "
            + "with no 'prepare' steps, or the 'density' protocol")
        : new(data.Features.Rows);

    public void Run(Trial trial)
    {
        var truth = trial.Data.Truth!;
        var model = DensityFit.Run(trial, trial.Data.Features);
        trial.Record("kl", Divergences(truth, [model], options.Draws, trial.DataRandom.Derive("kl"))[0]);
        if (truth is CopulaMixtureModel expected && model is CopulaMixtureModel found)
        {
            var pairs = Match(expected, found, trial.DataRandom.Derive("matching"));
            var columns = Enumerable.Range(0, trial.Data.Features.Columns).ToList();
            trial.Record("marginal_error", Share(
                from pair in pairs from j in columns select pair.True.Marginals[j].Family != pair.Fitted.Marginals[j].Family));
            trial.Record("copula_error", Share(
                from pair in pairs
                from i in columns
                from j in columns.Take(i)
                select pair.True.Correlation(i, j) == 0 != (pair.Fitted.Correlation(i, j) == 0)));
        }
    }

    private static double Share(IEnumerable<bool> errors) =>
        errors.Select(wrong => wrong ? 1.0 : 0).DefaultIfEmpty(double.NaN).Average();

    private static double[] Divergences(IDensityModel truth, IEnumerable<IDensityModel> models, int count, Rng random)
    {
        var draws = truth.Sample(count, random);
        var own = truth.LogDensity(draws).Average();
        return [.. models.Select(model => own - model.LogDensity(draws).Average())];
    }

    /// <summary>Gives each true component a fitted one, at the least total divergence (the paper's footnote 9).</summary>
    private static List<(CopulaComponent True, CopulaComponent Fitted)> Match(CopulaMixtureModel truth, CopulaMixtureModel fit,
        Rng random)
    {
        var divergences = truth.Components
            .Select(component =>
                Divergences(component.Alone(), fit.Components.Select(other => other.Alone()), MatchingDraws, random))
            .Select(row => Array.ConvertAll(row, divergence => Math.Min(divergence, Hopeless)))
            .ToList();

        // Each missing component becomes a column that stands for "the nearest one".
        var missing = Math.Max(0, truth.Components.Count - fit.Components.Count);
        var chosen = Assignment.Cheapest(Matrix.FromRows([.. divergences.Select(row =>
            row.Concat(Enumerable.Repeat(row.Min(), missing)).ToArray())]));
        return [.. divergences.Select((row, c) =>
            (truth.Components[c], fit.Components[chosen[c] < row.Length ? chosen[c] : Array.IndexOf(row, row.Min())]))];
    }
}
