using System.Runtime.CompilerServices;

namespace Harness.Methods.Numerics;

internal static class Ranks
{
    /// <summary>The values in ascending order, each with the place that it came from.</summary>
    public static (double[] Sorted, int[] Order) Sort(ReadOnlySpan<double> values)
    {
        var sorted = values.ToArray();
        int[] order = [.. Enumerable.Range(0, sorted.Length)];
        Array.Sort(sorted, order);
        return (sorted, order);
    }

    /// <summary>Ranks from 1 in ascending order; equal values share the mean of their ranks.</summary>
    public static double[] Mid(ReadOnlySpan<double> values)
    {
        var (sorted, order) = Sort(values);
        return Mid(sorted, order);
    }

    /// <summary>The same from what <see cref="Sort"/> gives.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static double[] Mid(double[] sorted, int[] order)
    {
        var ranks = new double[sorted.Length];
        for (int first = 0, end = 1; first < sorted.Length; first = end++)
        {
            while (end < sorted.Length && sorted[end] == sorted[first])
            {
                end++;
            }

            foreach (var index in order.AsSpan(first..end))
            {
                ranks[index] = (first + end + 1) / 2.0;
            }
        }

        return ranks;
    }
}
