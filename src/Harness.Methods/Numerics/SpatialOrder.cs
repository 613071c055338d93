using System.Numerics;
using System.Runtime.CompilerServices;

namespace Harness.Methods.Numerics;

/// <summary>
/// The order of the leaves of a k-d tree that is cut at powers of two. Unlike those of a <see cref="BoxTree"/>, all its leaves but
/// the last are full, so they fill whole vectors.
/// </summary>
internal static class SpatialOrder
{
    private const int SampledRows = 16, RowsAPiece = 8192;

    /// <summary>Row indices such that each run of <paramref name="leafSize"/>, a power of two, lies close together.</summary>
    public static int[] Of(SingleRows rows, int leafSize)
    {
        // An entry is a row's index under its sort key, so no two are equal.
        var entries = new long[rows.Rows];
        for (var i = 0; i < entries.Length; i++)
        {
            entries[i] = i;
        }

        for (var size = (long)BitOperations.RoundUpToPowerOf2((uint)rows.Rows); size > leafSize; size /= 2)
        {
            var piece = Math.Max(size, RowsAPiece);
            Work.For((int)((rows.Rows + piece - 1) / piece), () => new float[2 * rows.Columns], (index, sums) =>
            {
                for (var start = index * piece; start < (index + 1) * piece && start + size / 2 < rows.Rows; start += size)
                {
                    Cut(rows, entries.AsSpan((int)start, (int)Math.Min(size, rows.Rows - start)), (int)(size / 2), sums);
                }
            });
        }

        return Array.ConvertAll(entries, entry => (int)entry);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static void Cut(SingleRows rows, Span<long> entries, int first, float[] sums)
    {
        var (values, columns, column) = (rows.Values, rows.Columns, MostVariable(rows, entries, sums));
        foreach (ref var entry in entries)
        {
            // Flipping the magnitude of a negative number makes its bits sort as the number does.
            var bits = BitConverter.SingleToInt32Bits(values[(int)entry * columns + column]);
            entry = (long)(bits ^ (bits >> 31 >>> 1)) << 32 | (uint)entry;
        }

        MoveLeastFirst(entries, first);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static int MostVariable(SingleRows rows, ReadOnlySpan<long> entries, float[] room)
    {
        Array.Clear(room);
        Span<float> sums = room.AsSpan(0, rows.Columns), squares = room.AsSpan(rows.Columns);
        var origin = rows.Row((int)entries[0]);
        for (var i = 1; i < SampledRows; i++)
        {
            var row = rows.Row((int)entries[(int)((long)i * entries.Length / SampledRows)]);
            for (var j = 0; j < row.Length; j++)
            {
                sums[j] += row[j] - origin[j];
                squares[j] += (row[j] - origin[j]) * (row[j] - origin[j]);
            }
        }

        var (widest, most) = (0, 0f);
        for (var j = 0; j < sums.Length; j++)
        {
            var spread = squares[j] - sums[j] * sums[j] / SampledRows;
            (widest, most) = spread > most ? (j, spread) : (widest, most);
        }

        return widest;
    }

    /// <summary>Quickselect on distinct entries, with a partition that has no branch to mispredict.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static void MoveLeastFirst(Span<long> entries, int count)
    {
        while (count > 0 && count < entries.Length)
        {
            var (a, b, c) = (entries[entries.Length / 4], entries[entries.Length / 2], entries[(int)(3L * entries.Length / 4)]);
            var pivot = entries.Length == 2 ? Math.Max(a, b) : Math.Max(Math.Min(a, b), Math.Min(Math.Max(a, b), c));
            var less = 0;
            for (var i = 0; i < entries.Length; i++)
            {
                var entry = entries[i];
                entries[i] = entries[less];
                entries[less] = entry;
                less += entry < pivot ? 1 : 0;
            }

            entries = count <= less ? entries[..less] : entries[less..];
            count -= count <= less ? 0 : less;
        }
    }
}
