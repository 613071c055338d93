using Harness.Methods.Declarations;

namespace Harness.Methods.ChangeTests;

/// <summary>The options of <see cref="KolmogorovSmirnovTest"/>.</summary>
public sealed record KolmogorovSmirnovTestOptions
{
    /// <inheritdoc cref="PermutationOptions.Alpha"/>
    /// <remarks>It holds for all columns together.</remarks>
    [Parameter(Above = 0, Below = 1)]
    public double Alpha { get; init; } = Level.Default;
}

/// <summary>
/// The two-sided Kolmogorov-Smirnov test of each column. The statistic is the largest D, and the p-value is that column's times
/// the number of columns. It cannot see a change that leaves each column's own distribution as it was.
/// </summary>
[Component("ks", "Kolmogorov-Smirnov on each column, with Bonferroni's correction.", Deterministic = true)]
[Citation("Hodges (1958). The significance probability of the Smirnov two-sample test. Arkiv för Matematik 3(5), 469-486.")]
[Assumption("The p-value assumes untied values, so ties make the test conservative. Where the product of the two sizes "
    + "exceeds 100 million, it comes from Kolmogorov's limit.")]
public sealed class KolmogorovSmirnovTest(KolmogorovSmirnovTestOptions? options = null) : IChangeTest
{
    private const long ExactUpTo = 100_000_000;

    private readonly KolmogorovSmirnovTestOptions _options = Parameter.Checked(options ?? new());

    /// <inheritdoc/>
    public double Alpha => _options.Alpha;

    /// <inheritdoc/>
    public ChangeResult Test(Matrix baseline, Matrix recent, Rng random)
    {
        Require.Samples(baseline, recent, 2);
        var gaps = new long[baseline.Columns];
        Work.For(gaps.Length, column => gaps[column] = LargestGap(baseline.Column(column), recent.Column(column)));
        var n = baseline.Rows;
        var m = recent.Rows;
        var gap = gaps.Max();
        var distance = (double)gap / n / m;
        var tail = (long)n * m <= ExactUpTo ? ExactTail(gap, n, m) : LimitTail(distance * Math.Sqrt((double)n * m / (n + m)));
        var pValue = Math.Clamp(tail * gaps.Length, double.Epsilon, 1);
        return new(distance, pValue, pValue <= Alpha);
    }

    /// <summary>n m D, which is a whole number.</summary>
    private static long LargestGap(double[] baseline, double[] recent)
    {
        Array.Sort(baseline);
        Array.Sort(recent);
        var largest = 0L;
        for (int i = 0, j = 0; i < baseline.Length && j < recent.Length;)
        {
            var value = Math.Min(baseline[i], recent[j]);
            i = Past(baseline, i, value);
            j = Past(recent, j, value);
            largest = Math.Max(largest, Math.Abs((long)i * recent.Length - (long)j * baseline.Length));
        }

        return largest;

        static int Past(double[] sorted, int from, double value) =>
            sorted.AsSpan(from).IndexOfAnyExcept(value) is >= 0 and var run ? from + run : sorted.Length;
    }

    /// <summary>
    /// The chance that a random lattice path from (0, 0) to (n, m) reaches |i m - j n| = gap. Each entry is the share of the
    /// paths to its point that have done so, which is 1 outside the band; nothing is subtracted, so small tails keep their
    /// digits.
    /// </summary>
    private static double ExactTail(long gap, int n, int m)
    {
        var reached = new double[m + 1];
        Array.Fill(reached, 1);
        for (var i = 0; i <= n; i++)
        {
            var first = Math.Max(0, ((long)i * m - gap) / n);
            var last = Math.Min(m, ((long)i * m + gap) / n);
            for (var j = first; j <= last; j++)
            {
                reached[j] = Math.Abs((long)i * m - j * n) >= gap ? 1
                    : i == 0 ? 0
                    : j == 0 ? reached[0]
                    : (i * reached[j] + j * (j == first ? 1 : reached[j - 1])) / (i + j);
            }
        }

        return reached[m];
    }

    /// <summary>Below 0.2 the series converges slowly, and its sum is 1 to twelve digits.</summary>
    private static double LimitTail(double x) =>
        x < 0.2 ? 1 : 2 * Enumerable.Range(1, 30).Sum(k => (k % 2 == 1 ? 1 : -1) * Math.Exp(-2 * k * k * x * x));
}
