namespace Harness.Methods.Scorers;

/// <summary>
/// A fitted depth function. The deeper a row lies, the more ordinary it is, so its anomaly score is minus its depth.
/// </summary>
internal sealed class DepthModel(int columns, Func<Matrix, double[]> depths) : IScoreModel
{
    /// <summary>A quicker way to the depths of the fitted rows, if the fit left one.</summary>
    public Func<double[]>? OfFitted { get; init; }

    public double[] Score(Matrix rows)
    {
        Require.Queries(rows, columns);
        return Scores(depths(rows));
    }

    public double[] ScoreFitted(Matrix rows) => OfFitted is null ? Score(rows) : Scores(OfFitted());

    /// <summary>Plain negation would turn a depth of 0 into -0.</summary>
    private static double[] Scores(double[] depths) => Array.ConvertAll(depths, depth => 0 - depth);
}
