using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using Harness.Methods.ChangeTests.Permutations;
using Harness.Methods.Declarations;

namespace Harness.Methods.ChangeTests;

/// <summary>The options of <see cref="EnergyTest"/>.</summary>
public sealed record EnergyTestOptions : PermutationOptions;

/// <summary>
/// The energy test. Its statistic is nm / (n + m) times: twice the mean distance between the samples, less the mean distance
/// within each.
/// </summary>
[Component("energy", "Compares distances between the samples with distances within them; calibrated by permutation.",
    Growth = 2, MaxRows = 100_000, Alternative = "ks")]
[Citation("Székely and Rizzo (2004). Testing for equal distributions in high dimension. InterStat, November (5).")]
public sealed class EnergyTest(EnergyTestOptions? options = null) : IChangeTest
{
    private readonly EnergyTestOptions _options = Parameter.Checked(options ?? new());

    /// <inheritdoc/>
    public double Alpha => _options.Alpha;

    /// <inheritdoc/>
    public ChangeResult Test(Matrix baseline, Matrix recent, Rng random)
    {
        Require.Samples(baseline, recent, 2);
        var statistics = Statistics(new(baseline, recent, _options.Permutations, random));
        var pValue = PValues.Observed(statistics);
        return new(statistics[0], pValue, pValue <= Alpha);
    }

    internal static double[] Statistics(PooledSample sample)
    {
        double n = sample.BaselineCount, m = sample.RecentCount;
        return PairSums.Of(sample, new(-2 * m / n / (n + m), 2 / (n + m), -2 * n / m / (n + m)), Distances)[0];
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static void Distances(ReadOnlySpan<Vector512<double>> squares, Span<Vector512<double>> values)
    {
        for (var i = 0; i < squares.Length; i++)
        {
            values[i] = Vector512.Sqrt(squares[i]);
        }
    }
}
