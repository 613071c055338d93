using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;

namespace Harness.Methods.Numerics.Columnar;

/// <summary>Four vectors that move together, so that a chain of multiply-adds keeps the processor's pipelines full.</summary>
internal readonly struct Tile(Vector512<double> a, Vector512<double> b, Vector512<double> c, Vector512<double> d)
{
    public const int Vectors = 4, Values = 32;

    public readonly Vector512<double> A = a, B = b, C = c, D = d;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Tile Minus(Vector512<double> x) => new(A - x, B - x, C - x, D - x);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Tile Times(Vector512<double> x) => new(A * x, B * x, C * x, D * x);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Tile PlusProduct(Vector512<double> x, in Tile y) => new(
        Vector512.FusedMultiplyAdd(x, y.A, A), Vector512.FusedMultiplyAdd(x, y.B, B),
        Vector512.FusedMultiplyAdd(x, y.C, C), Vector512.FusedMultiplyAdd(x, y.D, D));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Tile PlusSquare(in Tile y) => new(
        Vector512.FusedMultiplyAdd(y.A, y.A, A), Vector512.FusedMultiplyAdd(y.B, y.B, B),
        Vector512.FusedMultiplyAdd(y.C, y.C, C), Vector512.FusedMultiplyAdd(y.D, y.D, D));
}
