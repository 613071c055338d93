using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;
using static System.Runtime.Intrinsics.Vector512;

namespace Harness.Methods.Numerics;

/// <summary>
/// Projections of rows on directions, in single precision. Each is one chain of fused multiply-adds from the first column to the
/// last, so a row gets the same bits in any tile and outside one.
/// </summary>
internal static class Projections
{
    /// <summary>The directions that <see cref="OfTile"/> takes at once.</summary>
    public const int Group = 4;

    /// <summary>Writes four vectors for each chosen direction, and for spare ones up to a whole <see cref="Group"/>.</summary>
    /// <param name="tile">A tile of <see cref="RowTiles"/>.</param>
    /// <param name="directions">The directions, one after the other.</param>
    /// <param name="chosen">Valid indices of directions.</param>
    /// <param name="projections">The output.</param>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static unsafe void OfTile(
        ReadOnlySpan<Vector512<float>> tile, ReadOnlySpan<float> directions, ReadOnlySpan<int> chosen, Span<Vector512<float>> projections)
    {
        nint columns = tile.Length / RowTiles.Vectors;
        var last = chosen.Length - 1;
        fixed (Vector512<float>* rows = tile)
        fixed (float* all = directions)
        {
            for (var k = 0; k <= last; k += Group)
            {
                float* a = all + chosen[k] * columns, b = all + chosen[Math.Min(k + 1, last)] * columns;
                float* c = all + chosen[Math.Min(k + 2, last)] * columns, d = all + chosen[Math.Min(k + 3, last)] * columns;
                Vector512<float> a0 = default, a1 = default, a2 = default, a3 = default, b0 = default, b1 = default, b2 = default, b3 = default;
                Vector512<float> c0 = default, c1 = default, c2 = default, c3 = default, d0 = default, d1 = default, d2 = default, d3 = default;
                var x = rows;
                for (nint j = 0; j < columns; j++, x += RowTiles.Vectors)
                {
                    Vector512<float> x0 = x[0], x1 = x[1], x2 = x[2], x3 = x[3], w = Create(a[j]);
                    (a0, a1, a2, a3) = (Add(a0, x0, w), Add(a1, x1, w), Add(a2, x2, w), Add(a3, x3, w));
                    w = Create(b[j]);
                    (b0, b1, b2, b3) = (Add(b0, x0, w), Add(b1, x1, w), Add(b2, x2, w), Add(b3, x3, w));
                    w = Create(c[j]);
                    (c0, c1, c2, c3) = (Add(c0, x0, w), Add(c1, x1, w), Add(c2, x2, w), Add(c3, x3, w));
                    w = Create(d[j]);
                    (d0, d1, d2, d3) = (Add(d0, x0, w), Add(d1, x1, w), Add(d2, x2, w), Add(d3, x3, w));
                }

                var to = projections.Slice(k * RowTiles.Vectors, Group * RowTiles.Vectors);
                (to[0], to[1], to[2], to[3], to[4], to[5], to[6], to[7]) = (a0, a1, a2, a3, b0, b1, b2, b3);
                (to[8], to[9], to[10], to[11], to[12], to[13], to[14], to[15]) = (c0, c1, c2, c3, d0, d1, d2, d3);
            }
        }
    }

    /// <summary>Projects the chosen rows on one direction, five at a time so that their chains overlap.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static void OfRows(SingleRows rows, ReadOnlySpan<int> chosen, ReadOnlySpan<float> direction, Span<float> projections)
    {
        var last = chosen.Length - 1;
        for (var k = 0; k <= last; k += 5)
        {
            var (k1, k2, k3, k4) = (Math.Min(k + 1, last), Math.Min(k + 2, last), Math.Min(k + 3, last), Math.Min(k + 4, last));
            ReadOnlySpan<float> a = rows.Row(chosen[k]), b = rows.Row(chosen[k1]), c = rows.Row(chosen[k2]);
            ReadOnlySpan<float> d = rows.Row(chosen[k3]), e = rows.Row(chosen[k4]);
            float p0 = 0, p1 = 0, p2 = 0, p3 = 0, p4 = 0;
            for (var j = 0; j < direction.Length; j++)
            {
                p0 = MathF.FusedMultiplyAdd(a[j], direction[j], p0);
                p1 = MathF.FusedMultiplyAdd(b[j], direction[j], p1);
                p2 = MathF.FusedMultiplyAdd(c[j], direction[j], p2);
                p3 = MathF.FusedMultiplyAdd(d[j], direction[j], p3);
                p4 = MathF.FusedMultiplyAdd(e[j], direction[j], p4);
            }

            (projections[k], projections[k1], projections[k2], projections[k3], projections[k4]) = (p0, p1, p2, p3, p4);
        }
    }

    /// <summary>A bit for each of a tile's 64 values that is below <paramref name="limit"/>.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static ulong Below(ReadOnlySpan<Vector512<float>> values, float limit)
    {
        var bound = Create(limit);
        return LessThan(values[0], bound).ExtractMostSignificantBits() | LessThan(values[1], bound).ExtractMostSignificantBits() << 16
            | LessThan(values[2], bound).ExtractMostSignificantBits() << 32 | LessThan(values[3], bound).ExtractMostSignificantBits() << 48;
    }

    /// <summary>The greatest of a tile's 64 values.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static float Greatest(ReadOnlySpan<Vector512<float>> values) =>
        Greatest(MaxNative(MaxNative(values[0], values[1]), MaxNative(values[2], values[3])));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static float Greatest(Vector512<float> values)
    {
        var eight = Vector256.MaxNative(values.GetLower(), values.GetUpper());
        var four = Vector128.MaxNative(eight.GetLower(), eight.GetUpper());
        return float.MaxNative(float.MaxNative(four[0], four[1]), float.MaxNative(four[2], four[3]));
    }

    /// <summary>Directions with standard normal coordinates, by the polar method on eight pairs at once.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static float[] RandomDirections(Rng random, int count, int columns)
    {
        const int Pairs = 64;
        var directions = GC.AllocateUninitializedArray<float>(checked(count * columns));
        Span<double> us = stackalloc double[Pairs], vs = stackalloc double[Pairs];
        Span<Vector512<float>> normals = stackalloc Vector512<float>[Pairs / 8];
        for (var start = 0; start < directions.Length; start += 2 * Pairs)
        {
            for (var kept = 0; kept < Pairs;)
            {
                // The added half keeps the point off the origin, whose logarithm is not finite.
                var bits = random.NextBits();
                var (u, v) = (((int)bits + 0.5) / (1L << 31), ((int)(bits >> 32) + 0.5) / (1L << 31));
                (us[kept], vs[kept]) = (u, v);
                kept += u * u + v * v < 1 ? 1 : 0;
            }

            for (var i = 0; i < normals.Length; i++)
            {
                var (u, v) = (Create<double>(us[(8 * i)..]), Create<double>(vs[(8 * i)..]));
                var square = u * u + v * v;
                var scale = Sqrt(-2 * VectorMath.Log(square) / square);
                normals[i] = Narrow(u * scale, v * scale);
            }

            MemoryMarshal.Cast<Vector512<float>, float>(normals)[..Math.Min(2 * Pairs, directions.Length - start)].CopyTo(directions.AsSpan(start));
        }

        return directions;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector512<float> Add(Vector512<float> sum, Vector512<float> x, Vector512<float> weight) => FusedMultiplyAdd(x, weight, sum);
}
