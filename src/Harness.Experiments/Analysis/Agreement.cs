using Harness.Experiments.Results;
using Harness.Experiments.Specs;

namespace Harness.Experiments.Analysis;

/// <summary>Two-sided p-values for the hypothesis that a published value and ours differ only by sampling and rounding.</summary>
internal static class Agreement
{
    /// <summary>Keeps a value that lies on the edge of the rounding within it.</summary>
    private const double Slack = 1 + 1e-9;

    public static bool WithinRounding(double ours, Printed paper) => Gap(ours, paper) == 0;

    /// <param name="ours">An estimate in which every cell has a value.</param>
    /// <param name="paper">The published value.</param>
    /// <param name="runs">The paper's runs for one cell; null for as many as ours.</param>
    public static double PValue(Estimate ours, Printed paper, int? runs) => ours switch
    {
        _ when WithinRounding(ours.Value, paper) => 1,
        { Measure.Kind: MeasureKind.Rate } => OfRates(ours, paper, runs),
        { Measure.Kind: MeasureKind.Best, Used: [var cell] } => OfBest(cell, paper, runs ?? cell.Count),
        _ => OfMeans(ours, paper, runs),
    };

    private static double Gap(double ours, Printed paper) => Math.Max(0, Math.Abs(ours - paper.Value) - paper.Rounding * Slack);

    /// <summary>Fisher's exact test, against the count nearest ours that the paper could have rounded to its figure.</summary>
    private static double OfRates(Estimate ours, Printed paper, int? runs)
    {
        var trials = ours.Used.Sum(part => runs ?? part.Cell.Info.Repetitions);
        var fewest = Math.Ceiling((paper.Value - paper.Rounding * Slack) * trials / 100);
        var most = Math.Floor((paper.Value + paper.Rounding * Slack) * trials / 100);
        var nearest = fewest > most ? Math.Round(paper.Value * trials / 100) : ours.Value < paper.Value ? fewest : most;
        var count = (int)Math.Clamp(nearest, 0, trials);
        var hits = (int)Math.Round(ours.Value * ours.Trials / 100);
        return Significance.TwoSided(
            Significance.FisherTail(hits, ours.Trials, count, trials), Significance.FisherTail(count, trials, hits, ours.Trials));
    }

    /// <summary>
    /// Welch's test. Where the paper gives no sd, its runs are taken to spread like ours, and the variance is estimated once.
    /// </summary>
    private static double OfMeans(Estimate ours, Printed paper, int? runs)
    {
        var squared = Math.Pow(ours.Used.Count, 2);
        var sd = paper.Sd is null ? (double?)null : Math.Max(paper.Sd.Value, paper.Sd.Rounding);
        var (variance, freedom) = Significance.Pool(ours.Used.SelectMany(part =>
        {
            double theirs = runs ?? part.Cell.Info.Repetitions;
            var own = part.Variance / squared;
            return sd is { } given
                ? new[] { (own / part.Count, part.Count - 1.0), (given * given / squared / theirs, theirs - 1) }
                : [(own / part.Count + own / theirs, part.Count - 1.0)];
        }));
        return Math.Min(1, 2 * Significance.TTail(Gap(ours.Value, paper), variance, freedom));
    }

    /// <summary>Compares the best of the paper's runs with the best of ours.</summary>
    private static double OfBest(Readings ours, Printed paper, int runs)
    {
        double[] merits = [.. ours.Values.Select(ours.Measure.Merit).OrderDescending()];
        var beyond = merits.Count(merit => merit > ours.Measure.Merit(paper.Value) + paper.Rounding * Slack);
        if (beyond > 0)
        {
            // The chance that so many of the best runs of both sides together are all ours.
            return Math.Min(1, 2 * Significance.FisherTail(beyond, merits.Length, 0, runs));
        }

        // Ranks say nothing beyond our best, so an exponential tail is fitted to our best quarter, if that is enough to fit one.
        var top = merits.Length / 4;
        if (top < 2 && runs > merits.Length)
        {
            return 1;
        }

        var excess = merits.Take(top).Sum(merit => merit - merits[top]);
        var odds = excess > 0 ? (double)runs / merits.Length * Math.Pow(1 + Gap(ours.Value, paper) / excess, -top) : 0;
        return Math.Min(1, 2 * odds / (1 + odds));
    }
}
