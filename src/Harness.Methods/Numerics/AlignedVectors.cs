using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;

namespace Harness.Methods.Numerics;

/// <summary>An array of vectors that each lie in one cache line. A plain array's straddle two, which halves the rate of loads.</summary>
internal readonly struct AlignedVectors
{
    private readonly double[] _values;
    private readonly int _start;

    public unsafe AlignedVectors(int count)
    {
        _values = GC.AllocateArray<double>(checked(8 * (count + 1)), pinned: true);
        _start = (int)(-(long)Unsafe.AsPointer(ref _values[0]) & 63) / sizeof(double);
    }

    public Span<double> Values => _values.AsSpan(_start, _values.Length - 8);

    public Span<Vector512<double>> Span => MemoryMarshal.Cast<double, Vector512<double>>(Values);
}
