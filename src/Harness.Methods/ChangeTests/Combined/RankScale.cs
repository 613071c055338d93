namespace Harness.Methods.ChangeTests.Combined;

/// <summary>
/// The row of rank r from the top scores ln(1 + (reach / r)^power). That is the log likelihood ratio if changed rows raise the
/// recent sample's density at that rank by (reach / r)^power times the baseline's, so the reach is about the number of changed
/// rows sought.
/// </summary>
internal readonly record struct RankScale(double Reach, int Power)
{
    /// <summary>
    /// The scores of ranks up to <paramref name="count"/>, in steps of a half, since tied rows share the mean of their ranks.
    /// </summary>
    public float[] ByTwiceTheRank(int count)
    {
        var scores = new float[2 * count + 1];
        for (var twice = 2; twice < scores.Length; twice++)
        {
            scores[twice] = (float)Math.Log(1 + Math.Pow(2 * Reach / twice, Power));
        }

        return scores;
    }
}
