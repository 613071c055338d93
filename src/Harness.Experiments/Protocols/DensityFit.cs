using Harness.Methods;
using Harness.Methods.Scorers;
using Harness.Results.Cells;

namespace Harness.Experiments.Protocols;

/// <summary>The step that the protocols of density estimators share.</summary>
internal static class DensityFit
{
    /// <summary>The fit's time, and the <see cref="IDensityModel.Diagnostics"/> that tables can show.</summary>
    public static IReadOnlyList<Measure> Measures { get; } =
    [
        Measure.Seconds,
        new("components", "Components chosen", "components", MeasureKind.Mean, Better.Neither) { Minor = true },
        new("description-length", "Description length (nats per row)", "description_length", MeasureKind.Mean, Better.Lower)
        {
            Minor = true,
        },
        new("floored", "Share of variances at the floor", "floored", MeasureKind.Mean, Better.Neither) { Minor = true },
    ];

    /// <summary>Fits the trial's detector, and records its time, its diagnostics and its description.</summary>
    public static IDensityModel Run(Trial trial, Matrix rows)
    {
        var (model, _) = trial.Time("seconds", () => ((IDensityEstimator)trial.Detector).Fit(rows, trial.DetectorRandom));
        foreach (var (metric, value) in model.Diagnostics)
        {
            trial.Record(metric, value);
        }

        if (trial.Illustrates)
        {
            Illustrate(trial, model);
        }

        return model;
    }

    public static void Illustrate(Trial trial, IDensityModel model) =>
        trial.Show(new Description("Fitted model", model.Describe()));
}
