using System.Runtime.CompilerServices;
using MathNet.Numerics.LinearAlgebra;

namespace Harness.Methods.Numerics;

internal static class PrincipalAxes
{
    /// <summary>The sum of x x' over rows that are already centred.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static Matrix Scatter(Matrix centred)
    {
        var scatter = new Matrix(centred.Columns, centred.Columns);
        for (var i = 0; i < centred.Rows; i++)
        {
            Work.Checkpoint();
            var row = centred.Row(i);
            for (var j = 0; j < row.Length; j++)
            {
                var sums = scatter.Row(j);
                for (var k = 0; k < sums.Length; k++)
                {
                    sums[k] += row[j] * row[k];
                }
            }
        }

        return scatter;
    }

    /// <summary>
    /// The eigenvectors, widest first. Their signs are arbitrary, so each is turned to make its largest coordinate positive.
    /// </summary>
    public static double[][] Of(Matrix scatter) =>
    [
        .. CreateMatrix.Dense(scatter.Rows, scatter.Columns, scatter.Values).Evd(Symmetricity.Symmetric).EigenVectors
            .EnumerateColumns().Reverse().Select(axis => (axis[axis.AbsoluteMaximumIndex()] < 0 ? -axis : axis).ToArray()),
    ];
}
