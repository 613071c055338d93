namespace Harness.Methods.Scorers;

/// <summary>A fitted depth function. The deeper a row lies, the more ordinary it is, so its anomaly score is minus its depth.</summary>
internal sealed class DepthModel(int columns, Func<Matrix, double[]> depths) : IScoreModel
{
    public const string Paper =
        "Chen, Ting, Washio and Haffari (2015). Half-space mass: a maximally robust and efficient data depth method. Machine Learning 100.";

    public double[] Score(Matrix rows)
    {
        Require.Queries(rows, columns);

        // Negation would turn a depth of 0 into -0.
        return Array.ConvertAll(depths(rows), depth => 0 - depth);
    }
}
