using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using static System.Runtime.Intrinsics.Vector512;

namespace Harness.Methods.Numerics.Kernels;

/// <summary>
/// Gaussian kernels, each with its own centre c and covariance L L'. A point's energy under a kernel is minus twice its log
/// density: a constant plus |W (x - c)|^2, with W the inverse of L. A sum of squares stays accurate when the covariance is nearly
/// singular, and it only grows, so it is taken in stages of four rows of W, and a kernel drops out once it is past the limit.
/// </summary>
internal sealed class GaussianKernels
{
    public const int StageRows = 4;

    /// <summary>The number of consecutive kernels that are evaluated together, one for each bit of a mask.</summary>
    public const int BatchSize = 32;

    private static readonly double LogTwoPi = Math.Log(2 * Math.PI);

    /// <summary>By stage, then kernel: four values of -W c, then four rows of W, column by column.</summary>
    private readonly double[][] _stages;
    private readonly double[] _constants;
    private bool _diagonal = true;

    /// <summary>Starts every kernel as a sphere of the given variance.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public GaussianKernels(Matrix centres, double variance)
    {
        Centres = centres;
        _stages = [.. Enumerable.Range(0, StagesFor(Columns)).Select(stage => new double[Count * Stride(stage)])];
        _constants = new double[Count];
        Array.Fill(_constants, Columns * (LogTwoPi + Math.Log(variance)));
        BatchCentres = new Matrix((Count + BatchSize - 1) / BatchSize, Columns);
        var weight = 1 / Math.Sqrt(variance);
        for (var kernel = 0; kernel < Count; kernel++)
        {
            var batch = kernel / BatchSize;
            for (var row = 0; row < Columns; row++)
            {
                var entries = RowOf(kernel, row);
                (entries[0], entries[StageRows * (row + 1)]) = (-weight * centres[kernel, row], weight);
                BatchCentres[batch, row] += centres[kernel, row] / Math.Min(BatchSize, Count - batch * BatchSize);
            }
        }
    }

    public Matrix Centres { get; }

    /// <summary>The mean centre of each batch.</summary>
    public Matrix BatchCentres { get; }

    public int Count => Centres.Rows;

    public int Columns => Centres.Columns;

    public static int StagesFor(int columns) => (columns + StageRows - 1) / StageRows;

    /// <summary>A kernel's energy at its own centre.</summary>
    public double Constant(int kernel) => _constants[kernel];

    /// <summary>Gives up to eight kernels, from <paramref name="first"/> on, new covariances: one in each lane.</summary>
    /// <param name="first">The kernel of the first lane.</param>
    /// <param name="centres">Their centres, by column.</param>
    /// <param name="triangle">The covariances' lower triangles, row by row, without the ridge. It is overwritten.</param>
    /// <param name="ridge">Added to each diagonal.</param>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public unsafe void Reshape(int first, ReadOnlySpan<Vector512<double>> centres, Span<Vector512<double>> triangle, double ridge)
    {
        _diagonal = false;
        var lanes = Math.Min(8, Count - first);
        var constants = Create(Columns * LogTwoPi) + LaneCholesky.Whiten(triangle, Columns, ridge);
        for (var lane = 0; lane < lanes; lane++)
        {
            _constants[first + lane] = constants[lane];
        }

        fixed (Vector512<double>* whitening = triangle)
        {
            for (var row = 0; row < Columns; row++)
            {
                var weights = whitening + row * (row + 1) / 2;
                var offset = Vector512<double>.Zero;
                for (var column = 0; column <= row; column++)
                {
                    offset = FusedMultiplyAdd(-weights[column], centres[column], offset);
                }

                for (var lane = 0; lane < lanes; lane++)
                {
                    var entries = RowOf(first + lane, row);
                    entries[0] = offset[lane];
                    for (var column = 0; column <= row; column++)
                    {
                        entries[StageRows * (column + 1)] = ((double*)(weights + column))[lane];
                    }
                }
            }
        }
    }

    /// <summary>Writes a draw from one kernel: the x at which W (x - c) is a standard normal vector.</summary>
    public void Draw(int kernel, Rng random, Span<double> point)
    {
        for (var row = 0; row < Columns; row++)
        {
            var entries = RowOf(kernel, row);
            var rest = random.NextNormal() - entries[0];
            for (var column = 0; column < row; column++)
            {
                rest -= entries[StageRows * (column + 1)] * point[column];
            }

            point[row] = rest / entries[StageRows * (row + 1)];
        }
    }

    /// <summary>
    /// Finds the energies of a group of points under some kernels, each named by a bit of <paramref name="chosen"/> and counted
    /// from <paramref name="first"/>. It returns the bits of those under which some point keeps to its limit; their places in
    /// <paramref name="energies"/>, of two vectors each, then hold the energies.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public unsafe uint Evaluate(
        ReadOnlySpan<Vector512<double>> group, int first, uint chosen, Span<Vector512<double>> energies,
        Vector512<double> limit0, Vector512<double> limit1)
    {
        var count = BitOperations.Log2(chosen) + 1;
        fixed (Vector512<double>* points = group, sums = energies[..(2 * count)])
        fixed (double* constants = _constants.AsSpan(first, count))
        {
            for (var stage = 0; stage < _stages.Length && chosen != 0; stage++)
            {
                fixed (double* weights = &_stages[stage][first * Stride(stage)])
                {
                    var skipped = _diagonal ? StageRows * stage : 0;
                    chosen = AddStage(weights, stage, skipped, constants, points, chosen, sums, limit0, limit1);
                }
            }
        }

        return chosen;
    }

    private static int Stride(int stage) => StageRows * (StageRows * (stage + 1) + 1);

    [MethodImpl(MethodImplOptions.AggressiveOptimization | MethodImplOptions.NoInlining)]
    private static unsafe uint AddStage(
        double* weights, int stage, int skippedColumns, double* constants, Vector512<double>* points, uint chosen,
        Vector512<double>* energies, Vector512<double> limit0, Vector512<double> limit1)
    {
        var (stride, kept, bound0, bound1) = ((nint)Stride(stage), 0U, limit0, limit1);
        var corner = points + 2 * StageRows * stage;
        for (; chosen != 0; chosen &= chosen - 1)
        {
            nint kernel = BitOperations.TrailingZeroCount(chosen);
            var w = weights + kernel * stride;
            Vector512<double> a0 = Create(w[0]), b0 = Create(w[1]), c0 = Create(w[2]), d0 = Create(w[3]);
            Vector512<double> a1 = a0, b1 = b0, c1 = c0, d1 = d0;
            w += StageRows * (skippedColumns + 1);
            for (var x = points + 2 * skippedColumns; x < corner; x += 2, w += StageRows)
            {
                Vector512<double> x0 = x[0], x1 = x[1];
                Add(w[0], x0, x1, ref a0, ref a1);
                Add(w[1], x0, x1, ref b0, ref b1);
                Add(w[2], x0, x1, ref c0, ref c1);
                Add(w[3], x0, x1, ref d0, ref d1);
            }

            // The 4 x 4 block on the diagonal is triangular.
            Vector512<double> y0 = corner[0], y1 = corner[1];
            Add(w[0], y0, y1, ref a0, ref a1);
            Add(w[1], y0, y1, ref b0, ref b1);
            Add(w[2], y0, y1, ref c0, ref c1);
            Add(w[3], y0, y1, ref d0, ref d1);
            (y0, y1) = (corner[2], corner[3]);
            Add(w[5], y0, y1, ref b0, ref b1);
            Add(w[6], y0, y1, ref c0, ref c1);
            Add(w[7], y0, y1, ref d0, ref d1);
            (y0, y1) = (corner[4], corner[5]);
            Add(w[10], y0, y1, ref c0, ref c1);
            Add(w[11], y0, y1, ref d0, ref d1);
            Add(w[15], corner[6], corner[7], ref d0, ref d1);

            var sum0 = stage == 0 ? Create(constants[kernel]) : energies[2 * kernel];
            var sum1 = stage == 0 ? sum0 : energies[2 * kernel + 1];
            sum0 = FusedMultiplyAdd(d0, d0, FusedMultiplyAdd(c0, c0, FusedMultiplyAdd(b0, b0, FusedMultiplyAdd(a0, a0, sum0))));
            sum1 = FusedMultiplyAdd(d1, d1, FusedMultiplyAdd(c1, c1, FusedMultiplyAdd(b1, b1, FusedMultiplyAdd(a1, a1, sum1))));

            energies[2 * kernel] = sum0;
            energies[2 * kernel + 1] = sum1;

            // No branch and no address depends on the outcome, so the next kernel starts before this one ends.
            var within = (LessThanOrEqual(sum0, bound0) | LessThanOrEqual(sum1, bound1)).ExtractMostSignificantBits();
            kept |= (uint)((within + 255) >> 8) << (int)kernel;
        }

        return kept;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void Add(
        double weight, Vector512<double> x0, Vector512<double> x1, ref Vector512<double> sum0, ref Vector512<double> sum1)
    {
        var spread = Create(weight);
        sum0 = FusedMultiplyAdd(spread, x0, sum0);
        sum1 = FusedMultiplyAdd(spread, x1, sum1);
    }

    /// <summary>One row of a kernel, in every fourth entry: its value of -W c, then its values of W.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private Span<double> RowOf(int kernel, int row) =>
        _stages[row / StageRows].AsSpan(kernel * Stride(row / StageRows) + row % StageRows);
}
