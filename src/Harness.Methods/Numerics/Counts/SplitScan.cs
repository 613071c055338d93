using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;

namespace Harness.Methods.Numerics.Counts;

/// <summary>
/// The binomial likelihood ratios of a window's splits, summed over quantiles, in O(K W). With T(n) = n ln n, let a quantile have
/// the <see cref="HalfCounts"/> C in the window and c among its first j values. Twice the log-likelihood of both sides is then
/// [T(c) + T(C - c)] + [T(2j - c) + T(2W - C - (2j - c))] - T(2j) - T(2W - 2j). Each bracket is one look-up in a table of the
/// quantile's own, which changes only when C does.
/// </summary>
internal sealed class SplitScan
{
    /// <summary>Terms are whole multiples of this, so that their sums are exact and equal splits tie exactly.</summary>
    private const double Unit = 1.0 / (1L << 32);

    private readonly int _window, _count, _vectors;
    private readonly long[] _terms, _tables, _tabulatedFor;
    private readonly AlignedVectors _quantiles, _places;

    public SplitScan(int window, int quantiles)
    {
        (_window, _count, _vectors, _quantiles) =
            (window, quantiles, HalfCounts.Vectors(quantiles), HalfCounts.NewQuantiles(quantiles));
        _terms = [0, .. Enumerable.Range(1, 2 * window).Select(n => (long)Math.Round(n * Math.Log(n) / Unit))];
        (_tables, _tabulatedFor) = (new long[quantiles * (4 * window + 2)], [.. Enumerable.Repeat(-1L, quantiles)]);

        // Row j of the places holds each quantile's c plus the middle of its table.
        _places = new((window + 1) * _vectors);
        for (var k = 0; k < quantiles; k++)
        {
            Places[k] = k * (4 * window + 2) + 2 * window + 1;
        }
    }

    public Span<double> Quantiles => _quantiles.Values[.._count];

    private Span<long> Places => MemoryMarshal.Cast<double, long>(_places.Values);

    /// <summary>The first of the splits that has the greatest ratio, and twice the logarithm of that ratio.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public unsafe (int Split, double Ratio) Best(ReadOnlySpan<double> values, int[] splits)
    {
        Count(values);
        fixed (long* places = Places, tables = _tables)
        {
            var width = _vectors * Vector512<long>.Count;
            for (var k = 0; k < _count; k++)
            {
                Tabulate(k, (int)places[k], (int)(places[_window * width + k] - places[k]));
            }

            var (bestSplit, best, unsplit) = (0, long.MinValue, Likelihood(0, places, tables));
            foreach (var split in splits)
            {
                var ratio = Likelihood(split, places + split * width, tables) - unsplit;
                (bestSplit, best) = ratio > best ? (split, ratio) : (bestSplit, best);
            }

            return (bestSplit, best * Unit);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private unsafe void Count(ReadOnlySpan<double> values)
    {
        fixed (long* places = Places)
        {
            for (nint i = 0, step = _vectors; i < step; i++)
            {
                var row = (Vector512<long>*)places + i;
                var (quantiles, running) = (_quantiles.Span[(int)i], *row);
                foreach (var value in values)
                {
                    *(row += step) = running += HalfCounts.Of(value, quantiles);
                }
            }
        }
    }

    /// <summary>
    /// The first bracket runs upward from the table's middle. The second, which is symmetric, ends just below it.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Tabulate(int quantile, int middle, int below)
    {
        if (_tabulatedFor[quantile] != below)
        {
            var above = 2 * _window - below;
            FillBracket(_tables.AsSpan(middle, below + 1));
            FillBracket(_tables.AsSpan(middle - above - 1, above + 1));
            _tabulatedFor[quantile] = below;
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void FillBracket(Span<long> table)
    {
        var terms = _terms.AsSpan(0, table.Length);
        var (i, lanes) = (0, Vector256<long>.Count);
        for (; i + lanes <= table.Length; i += lanes)
        {
            var reversed = Vector256.Shuffle(Vector256.Create<long>(terms[^(i + lanes)..]), Vector256.Create(3L, 2, 1, 0));
            (Vector256.Create<long>(terms[i..]) + reversed).CopyTo(table[i..]);
        }

        for (; i < table.Length; i++)
        {
            table[i] = terms[i] + terms[^(i + 1)];
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private unsafe long Likelihood(int split, long* places, long* tables)
    {
        var shifted = tables - 2 * split - 1;
        long first = -_count * _terms[2 * split], second = -_count * _terms[2 * (_window - split)];
        var end = places + _count;
        for (; places + 4 <= end; places += 4)
        {
            long a = places[0], b = places[1], c = places[2], d = places[3];
            first += tables[a] + tables[b] + tables[c] + tables[d];
            second += shifted[a] + shifted[b] + shifted[c] + shifted[d];
        }

        for (; places < end; places++)
        {
            first += tables[*places] + shifted[*places];
        }

        return first + second;
    }
}
