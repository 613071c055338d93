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

    double[] IScoreModel.Score(Matrix rows) => Array.ConvertAll(LogDensity(rows), value => -value);
}
