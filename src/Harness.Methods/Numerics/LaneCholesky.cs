using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using static System.Runtime.Intrinsics.Vector512;

namespace Harness.Methods.Numerics;

/// <summary>Cholesky factors of eight small matrices at once, one in each lane.</summary>
internal static class LaneCholesky
{
    /// <summary>
    /// Overwrites the lower triangle of a positive semi-definite A, packed row by row, with the inverse of the Cholesky factor of
    /// A + ridge I, and returns ln |A + ridge I|.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static unsafe Vector512<double> Whiten(Span<Vector512<double>> triangle, int size, double ridge)
    {
        var logDeterminant = Vector512<double>.Zero;
        fixed (Vector512<double>* matrix = triangle[..(size * (size + 1) / 2)])
        {
            // Column by column, so that the sums of neighbouring rows overlap in time. The diagonal holds reciprocals.
            for (var j = 0; j < size; j++)
            {
                var pivotRow = matrix + j * (j + 1) / 2;
                var pivot = Reduced(pivotRow, pivotRow, j) + Create(ridge);

                // No pivot is below the ridge, except by rounding.
                pivot = ConditionalSelect(GreaterThan(pivot, Create(ridge)), pivot, Create(ridge));
                logDeterminant += VectorMath.Log(pivot);
                var reciprocal = pivotRow[j] = Vector512<double>.One / Sqrt(pivot);
                for (var i = j + 1; i < size; i++)
                {
                    var row = matrix + i * (i + 1) / 2;
                    row[j] = Reduced(row, pivotRow, j) * reciprocal;
                }
            }

            for (var i = 1; i < size; i++)
            {
                var row = matrix + i * (i + 1) / 2;
                for (var j = 0; j < i; j++)
                {
                    var sum = Vector512<double>.Zero;
                    var above = matrix + j * (j + 1) / 2 + j;
                    for (var k = j; k < i; above += ++k)
                    {
                        sum = FusedMultiplyAdd(row[k], *above, sum);
                    }

                    row[j] = -sum * row[i];
                }
            }
        }

        return logDeterminant;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static unsafe Vector512<double> Reduced(Vector512<double>* row, Vector512<double>* pivotRow, int column)
    {
        var sum = Vector512<double>.Zero;
        for (var k = 0; k < column; k++)
        {
            sum = FusedMultiplyAdd(row[k], pivotRow[k], sum);
        }

        return row[column] - sum;
    }
}
