using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using Harness.Methods.Numerics.Distances;
using static System.Runtime.Intrinsics.Vector512;
using static Harness.Methods.Numerics.Kernels.PointGroups;

namespace Harness.Methods.Numerics.Kernels;

/// <summary>
/// The sum of all kernels at one tile of points, and each kernel's share in it. A term counts if it is within
/// <see cref="Reach"/> of its own point's largest, and terms are added in the kernels' order, so a point's sum depends neither on
/// the points beside it nor on the order of the search.
/// </summary>
internal sealed class KernelTile(GaussianKernels kernels, PlaneScreen? screen = null) : IDisposable
{
    /// <summary>A gap in energy, that is a ratio of e^44 or 10^19, past which a term is lost in rounding.</summary>
    public const double Reach = 88;

    private const int Vectors = TileSize / 8, BatchSize = GaussianKernels.BatchSize;

    /// <summary>
    /// By kernel: the tile's energies, and then its terms relative to the largest. Only live groups are written.
    /// </summary>
    private readonly RentedVectors _terms = new(Vectors * kernels.Count);

    /// <summary>By kernel: a bit for each group that it reaches.</summary>
    private readonly byte[] _live = new byte[kernels.Count];
    private readonly AlignedVectors _least = new(Vectors), _totals = new(Vectors), _reciprocals = new(Vectors);
    private readonly AlignedVectors _energies = new(2 * BatchSize);
    private readonly int[] _batches = new int[kernels.BatchCentres.Rows];
    private readonly double[] _distances = new double[kernels.BatchCentres.Rows];

    /// <summary>e^(-gap / 2), or 0 past <see cref="Reach"/>.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Vector512<double> Term(Vector512<double> gap) => VectorMath.Exp(gap * -0.5) & LessThan(gap, Create(Reach));

    /// <summary>Writes the logarithm of the sum at the tile's points to their places in <paramref name="logSums"/>.</summary>
    /// <param name="points">The points.</param>
    /// <param name="tile">Which tile of them.</param>
    /// <param name="logSums">A place for each point of each tile.</param>
    /// <param name="owners">
    /// Given if the points are the centres, each of which then leaves out its own kernel. It holds each point's likeliest kernel,
    /// as a guess that speeds the search, and is brought up to date.
    /// </param>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Sum(PointGroups points, int tile, double[] logSums, int[]? owners = null)
    {
        Array.Clear(_live);
        _least.Values.Fill(double.MaxValue);
        for (var point = 0; owners is not null && point < TileSize; point++)
        {
            Visit(points, tile, point / GroupSize, owners[tile * TileSize + point], chosen: 1, leaveOneOut: true);
        }

        var narrow = screen?.Narrow(points, tile);
        foreach (var batch in NearestFirst(points, tile))
        {
            var first = batch * BatchSize;
            for (var group = 0; group < GroupsInTile; group++)
            {
                var chosen = uint.MaxValue >> Math.Max(0, first + BatchSize - kernels.Count);
                if (narrow is not null)
                {
                    var least = _least.Span[(2 * group)..];
                    chosen &= screen!.Admit(first, narrow, group, Narrow(least[0] + Create(Reach), least[1] + Create(Reach)));
                }

                if (chosen != 0)
                {
                    Visit(points, tile, group, first, chosen, leaveOneOut: owners is not null);
                }
            }
        }

        Total(owners is null ? [] : owners.AsSpan(tile * TileSize, TileSize));
        for (var v = 0; v < Vectors; v++)
        {
            (VectorMath.Log(_totals.Span[v]) - _least.Span[v] * 0.5).CopyTo(logSums, tile * TileSize + 8 * v);
            _reciprocals.Span[v] = Vector512<double>.One / _totals.Span[v];
        }
    }

    /// <summary>Whether any of these kernels may have a share in the last sum.</summary>
    public bool Reaches(int first, int count) => _live.AsSpan(first, count).ContainsAnyExcept((byte)0);

    /// <summary>Writes one kernel's shares in the last sum: its responsibilities for the tile's points.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Shares(int kernel, Span<Vector512<double>> shares)
    {
        var terms = _terms.Span.Slice(kernel * Vectors, Vectors);
        var reciprocals = _reciprocals.Span;
        for (int v = 0, live = _live[kernel]; v < Vectors; v += 2, live >>= 1)
        {
            var mask = Create(-(live & 1L)).AsDouble();
            (shares[v], shares[v + 1]) = ((terms[v] & mask) * reciprocals[v], (terms[v + 1] & mask) * reciprocals[v + 1]);
        }
    }

    public void Dispose() => _terms.Dispose();

    /// <summary>Near kernels tend to set tight limits, by which the far ones drop out early.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private int[] NearestFirst(PointGroups points, int tile)
    {
        var middle = points.Points.Row(Math.Min(tile * TileSize + TileSize / 2, points.Points.Rows - 1));
        for (var batch = 0; batch < _batches.Length; batch++)
        {
            (_batches[batch], _distances[batch]) = (batch, DistanceTiles.Square(kernels.BatchCentres.Row(batch), middle));
        }

        Array.Sort(_distances, _batches);
        return _batches;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Visit(PointGroups points, int tile, int group, int first, uint chosen, bool leaveOneOut)
    {
        var least = _least.Span.Slice(2 * group, 2);
        var energies = _energies.Span;
        var (least0, least1, place) = (least[0], least[1], tile * GroupsInTile + group);
        var kept = kernels.Evaluate(points.Group(place), first, chosen, energies, least0 + Create(Reach), least1 + Create(Reach));
        for (var terms = _terms.Span[(2 * group)..]; kept != 0; kept &= kept - 1)
        {
            var i = BitOperations.TrailingZeroCount(kept);
            var kernel = first + i;
            if (leaveOneOut && kernel / GroupSize == place)
            {
                _energies.Values[i * GroupSize + kernel % GroupSize] = double.PositiveInfinity;
            }

            least0 = MinNative(least0, terms[kernel * Vectors] = energies[2 * i]);
            least1 = MinNative(least1, terms[kernel * Vectors + 1] = energies[2 * i + 1]);
            _live[kernel] |= (byte)(1 << group);
        }

        (least[0], least[1]) = (least0, least1);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Total(Span<int> owners)
    {
        var least = _least.Span;
        var totals = _totals.Span;
        var all = _terms.Span;
        totals.Clear();
        for (var kernel = 0; kernel < _live.Length; kernel++)
        {
            for (int live = _live[kernel]; live != 0; live &= live - 1)
            {
                var v = 2 * BitOperations.TrailingZeroCount(live);
                var terms = all.Slice(kernel * Vectors + v, 2);
                var (gap0, gap1) = (terms[0] - least[v], terms[1] - least[v + 1]);
                totals[v] += terms[0] = Term(gap0);
                totals[v + 1] += terms[1] = Term(gap1);
                var owned = Vector512.Equals(gap0, Vector512<double>.Zero).ExtractMostSignificantBits()
                    | Vector512.Equals(gap1, Vector512<double>.Zero).ExtractMostSignificantBits() << 8;
                for (; !owners.IsEmpty && owned != 0; owned &= owned - 1)
                {
                    owners[8 * v + BitOperations.TrailingZeroCount(owned)] = kernel;
                }
            }
        }
    }
}
