namespace Harness.Methods.Scorers;

/// <summary>Learns what ordinary rows look like. Implementations are immutable and thread-safe.</summary>
public interface IScorer
{
    /// <summary>Fits a model to <paramref name="rows"/>.</summary>
    /// <exception cref="UnusableDataException">The rows are too few or not finite.</exception>
    IScoreModel Fit(Matrix rows, Rng random);
}

/// <summary>A fitted scorer.</summary>
public interface IScoreModel
{
    /// <summary>
    /// A finite score for each row; higher is more anomalous. A row's score does not depend on the rows beside it.
    /// </summary>
    double[] Score(Matrix rows);

    /// <summary>
    /// Scores the very rows that the model was fitted on, for methods in which a row must not count as its own neighbour.
    /// </summary>
    double[] ScoreFitted(Matrix rows) => Score(rows);
}
