using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;

namespace Harness.Methods.Numerics;

/// <summary>
/// An array of vectors that each lie in one cache line. A plain array's straddle two, which halves the rate of loads.
/// </summary>
internal readonly struct AlignedVectors
{
    private readonly double[] _values;
    private readonly int _start;

    public AlignedVectors(int count)
    {
        _values = GC.AllocateArray<double>(checked(8 * (count + 1)), pinned: true);
        _start = FirstAligned(_values);
    }

    public Span<double> Values => _values.AsSpan(_start, _values.Length - 8);

    public Span<Vector512<double>> Span => MemoryMarshal.Cast<double, Vector512<double>>(Values);

    /// <summary>The first index at which a cache line starts.</summary>
    public static unsafe int FirstAligned(double[] values) => (int)(-(long)Unsafe.AsPointer(ref values[0]) & 63) / sizeof(double);
}
