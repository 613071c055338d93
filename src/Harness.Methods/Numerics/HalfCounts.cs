using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;
using static System.Runtime.Intrinsics.Vector512;

namespace Harness.Methods.Numerics;

/// <summary>
/// An empirical distribution function at fixed quantiles, counted in halves: a value adds 2 at each quantile above it, and 1 at each
/// that equals it. Twice the binomial log-likelihood of m values with the count c is c ln(c / 2m) + (2m - c) ln(1 - c / 2m).
/// </summary>
internal sealed class HalfCounts
{
    private readonly Vector512<double>[] _quantiles;
    private readonly Vector512<long>[] _counts;
    private readonly int _length;

    /// <summary>Spare lanes hold NaN, at which nothing is counted.</summary>
    public HalfCounts(int quantiles)
    {
        var vectors = (quantiles + Vector512<double>.Count - 1) / Vector512<double>.Count;
        (_quantiles, _counts, _length) = (new Vector512<double>[vectors], new Vector512<long>[vectors], quantiles);
        Array.Fill(_quantiles, Create(double.NaN));
    }

    public Span<double> Quantiles => MemoryMarshal.Cast<Vector512<double>, double>(_quantiles.AsSpan())[.._length];

    public ReadOnlySpan<long> Counts => MemoryMarshal.Cast<Vector512<long>, long>(_counts.AsSpan())[.._length];

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Add(double value)
    {
        var (quantiles, counts) = (_quantiles, _counts);
        for (var i = 0; i < counts.Length; i++)
        {
            counts[i] -= NegatedCount(value, quantiles[i]);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Remove(double value)
    {
        var (quantiles, counts) = (_quantiles, _counts);
        for (var i = 0; i < counts.Length; i++)
        {
            counts[i] += NegatedCount(value, quantiles[i]);
        }
    }

    /// <summary>Counts these values, and no others.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Reset(ReadOnlySpan<double> values)
    {
        for (var i = 0; i < _counts.Length; i++)
        {
            var (quantiles, count) = (_quantiles[i], Vector512<long>.Zero);
            foreach (var value in values)
            {
                count -= NegatedCount(value, quantiles);
            }

            _counts[i] = count;
        }
    }

    /// <summary>Twice the log-likelihood, summed over the quantiles, given the number of values that were counted.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public double Likelihood(long values)
    {
        var (all, half, sum) = (Create(2.0 * values), Create(0.5 / values), Vector512<double>.Zero);
        foreach (var count in _counts)
        {
            var below = ConvertToDouble(count);
            var above = all - below;
            sum += below * VectorMath.Log(MaxNative(below * half, half)) + above * VectorMath.Log(MaxNative(above * half, half));
        }

        return VectorMath.SumLanes(sum);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector512<long> NegatedCount(double value, Vector512<double> quantiles) =>
        LessThan(Create(value), quantiles).AsInt64() + LessThanOrEqual(Create(value), quantiles).AsInt64();
}
