using System.Runtime.CompilerServices;
using Harness.Methods.ChangeTests.Permutations;
using Harness.Methods.Numerics.Distances;

namespace Harness.Methods.ChangeTests.Combined;

/// <summary>
/// Sums, over all neighbourhoods of 16 rows, the likelihood ratio for a row there being three times as likely to be recent.
/// </summary>
internal static class Clumps
{
    private const int Size = 16, Odds = 3;

    public static double[] Sums(PooledSample sample, Neighbors neighbors) => sample.Evaluate(recent => Sum(neighbors, recent));

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static Lanes Sum(Neighbors neighbors, ulong[] recent)
    {
        var sum = default(Lanes);
        for (var row = 0; row < recent.Length; row++)
        {
            var ratio = Lanes.All(1) + Lanes.Where(recent[row], Odds - 1);
            foreach (var neighbor in neighbors.Indices(row)[..Math.Min(Size - 1, neighbors.Count)])
            {
                ratio *= Lanes.All(1) + Lanes.Where(recent[neighbor], Odds - 1);
            }

            sum += ratio;
        }

        return sum;
    }
}
