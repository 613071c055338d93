namespace Harness.Methods.Numerics;

/// <summary>Cholesky factors of small symmetric matrices, stored row by row, without allocation.</summary>
internal static class Cholesky
{
    /// <summary>Overwrites A, of which only the lower triangle is read, with L such that L L' = A; false if A is not positive definite.</summary>
    public static bool TryFactor(Span<double> matrix, int size)
    {
        for (var i = 0; i < size; i++)
        {
            var row = matrix.Slice(i * size, size);
            for (var j = 0; j <= i; j++)
            {
                var earlier = matrix.Slice(j * size, j + 1);
                var rest = row[j];
                for (var k = 0; k < j; k++)
                {
                    rest -= row[k] * earlier[k];
                }

                if (j == i && !(rest > 0))
                {
                    return false;
                }

                row[j] = j == i ? Math.Sqrt(rest) : rest / earlier[j];
            }

            row[(i + 1)..].Clear();
        }

        return true;
    }

    /// <summary>Writes the inverse of the lower triangular <paramref name="factor"/>, which whitens: x' A^-1 x = |L^-1 x|^2.</summary>
    public static void Invert(ReadOnlySpan<double> factor, int size, Span<double> inverse)
    {
        inverse[..(size * size)].Clear();
        for (var i = 0; i < size; i++)
        {
            var row = inverse.Slice(i * size, i + 1);
            row[i] = 1;
            for (var k = 0; k < i; k++)
            {
                var weight = factor[i * size + k];
                var earlier = inverse.Slice(k * size, k + 1);
                for (var j = 0; j < earlier.Length; j++)
                {
                    row[j] -= weight * earlier[j];
                }
            }

            var reciprocal = 1 / factor[i * size + i];
            foreach (ref var value in row)
            {
                value *= reciprocal;
            }
        }
    }

    /// <summary>ln |A| from its factor.</summary>
    public static double LogDeterminant(ReadOnlySpan<double> factor, int size)
    {
        var sum = 0.0;
        for (var i = 0; i < size; i++)
        {
            sum += Math.Log(factor[i * size + i]);
        }

        return 2 * sum;
    }
}
