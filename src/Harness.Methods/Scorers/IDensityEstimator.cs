using System.Collections.ObjectModel;

namespace Harness.Methods.Scorers;

/// <summary>A scorer whose model is a probability density.</summary>
public interface IDensityEstimator : IScorer
{
    /// <inheritdoc cref="IScorer.Fit"/>
    new IDensityModel Fit(Matrix rows, Rng random);

    IScoreModel IScorer.Fit(Matrix rows, Rng random) => Fit(rows, random);
}

/// <summary>A fitted density. A row's anomaly score is minus its log density.</summary>
public interface IDensityModel : IScoreModel
{
    /// <summary>The natural logarithm of the density at each row, always finite.</summary>
    double[] LogDensity(Matrix rows);

    /// <summary>Draws rows from the density.</summary>
    Matrix Sample(int count, Rng random);

    /// <summary>The chosen model, in a few lines of plain text.</summary>
    string Describe();

    /// <summary>
    /// What the fit reports about itself, by snake_case name, such as <c>components</c> or <c>description_length</c>.
    /// Experiments store each as a metric.
    /// </summary>
    IReadOnlyDictionary<string, double> Diagnostics => ReadOnlyDictionary<string, double>.Empty;

    double[] IScoreModel.Score(Matrix rows) => Array.ConvertAll(LogDensity(rows), value => -value);
}
