using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;

namespace Harness.Benchmarks.Support;

/// <summary>The machine's measured peak of fused multiply-adds on one core.</summary>
internal static class Peak
{
    private const int Steps = 20_000_000, Chains = 12;

    /// <summary>Prints a kernel's share of the peak; <paramref name="flops"/> counts a fused multiply-add as two.</summary>
    public static void Share(string kernel, double flops, double seconds, bool singlePrecision)
    {
        var peak = 2.0 * Steps * Chains * (singlePrecision ? 16 : 8) / Bench.Time("FMA peak", Spin).Seconds;
        Bench.Note(kernel, $"{flops / seconds / 1e9:F0} of {peak / 1e9:F0} GFLOP/s, {flops / seconds / peak:P0} of the peak");
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static double Spin()
    {
        var x = Vector512.Create(1e-9 * Environment.ProcessorCount);
        var (a, b, c, d, e, f, g, h, i, j, k, l) =
            (x, x * 2, x * 3, x * 4, x * 5, x * 6, x * 7, x * 8, x * 9, x * 10, x * 11, x * 12);
        for (var step = 0; step < Steps; step++)
        {
            (a, b, c, d) = (Next(a, x), Next(b, x), Next(c, x), Next(d, x));
            (e, f, g, h) = (Next(e, x), Next(f, x), Next(g, x), Next(h, x));
            (i, j, k, l) = (Next(i, x), Next(j, x), Next(k, x), Next(l, x));
        }

        return Vector512.Sum(a + b + c + d + e + f + g + h + i + j + k + l);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector512<double> Next(Vector512<double> sum, Vector512<double> x) => Vector512.FusedMultiplyAdd(x, x, sum);
}
