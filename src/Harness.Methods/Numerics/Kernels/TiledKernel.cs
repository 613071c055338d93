using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using Harness.Methods.Numerics.Distances;
using static System.Runtime.Intrinsics.Vector512;

namespace Harness.Methods.Numerics.Kernels;

/// <summary>
/// The kernel exp(-gamma |x - y|^2) between one point and many centres. The centres are cut into tiles, the leaves of a
/// <see cref="BoxTree"/>, and a tile whose whole box lies out of reach counts as 0. Each tile fills whole blocks of eight slots.
/// </summary>
internal sealed class TiledKernel
{
    public const int Lanes = 8;

    private const int TileSize = 128, PieceRows = 64;

    /// <summary>e^-37 is below half the spacing of doubles at the kernel's peak of 1.</summary>
    private const double Reach = 37;

    private readonly double _gamma;
    private readonly int _width;
    private readonly int[] _firstBlocks, _slots;
    private readonly Vector512<double>[] _centres, _lows, _highs;

    public TiledKernel(Matrix centres, double gamma)
    {
        (_gamma, _width) = (gamma, centres.Columns);
        var tree = new BoxTree(centres, TileSize);
        int[] leaves = [.. Enumerable.Range(0, tree.Nodes.Length).Where(node => tree.Nodes[node].IsLeaf)];
        (_firstBlocks, _slots) = (new int[leaves.Length + 1], new int[centres.Rows]);
        var (lows, highs) = (new Matrix(leaves.Length, _width), new Matrix(leaves.Length, _width));
        for (var tile = 0; tile < leaves.Length; tile++)
        {
            var leaf = tree.Nodes[leaves[tile]];
            _firstBlocks[tile + 1] = _firstBlocks[tile] + BlocksFor(leaf.End - leaf.Start);
            tree.Box(leaves[tile])[.._width].CopyTo(lows.Row(tile));
            tree.Box(leaves[tile])[_width..].CopyTo(highs.Row(tile));
            for (var i = leaf.Start; i < leaf.End; i++)
            {
                _slots[tree.Order[i]] = Lanes * _firstBlocks[tile] + i - leaf.Start;
            }
        }

        int[] inOrder = [.. Enumerable.Range(0, Tiles)];
        _centres = Interleave(centres, _slots, _firstBlocks[^1]);
        (_lows, _highs) = (Interleave(lows, inOrder, BlocksFor(Tiles)), Interleave(highs, inOrder, BlocksFor(Tiles)));
    }

    public int Tiles => _firstBlocks.Length - 1;

    /// <summary>The slot of each centre.</summary>
    public ReadOnlySpan<int> Slots => _slots;

    public (int First, int End) Blocks(int tile) => (_firstBlocks[tile], _firstBlocks[tile + 1]);

    /// <summary>Lays out one value for each centre by slot; spare slots hold 0.</summary>
    public Vector512<double>[] BySlot(double[] values) => Interleave(new(values.Length, 1, values), _slots, _firstBlocks[^1]);

    public Row NewRow() => new(new Vector512<double>[_firstBlocks[^1]], new bool[Tiles]);

    /// <summary>The sum of the kernel over the weighted centres, at each point.</summary>
    public double[] Sums(Matrix points, double[] weights)
    {
        var (bySlot, sums) = (BySlot(weights), new double[points.Rows]);
        Work.For((points.Rows + PieceRows - 1) / PieceRows, NewRow, (piece, row) =>
        {
            for (var i = piece * PieceRows; i < Math.Min(points.Rows, (piece + 1) * PieceRows); i++)
            {
                Evaluate(points.Row(i), row);
                sums[i] = Dot(row, bySlot);
            }
        });
        return sums;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Evaluate(ReadOnlySpan<double> point, Row row)
    {
        for (var first = 0; first < Tiles; first += Lanes)
        {
            var lows = _lows.AsSpan(first / Lanes * _width, point.Length);
            var highs = _highs.AsSpan(first / Lanes * _width, point.Length);
            var squares = Vector512<double>.Zero;
            for (var j = 0; j < point.Length; j++)
            {
                var gap = Create(point[j]) - MinNative(MaxNative(Create(point[j]), lows[j]), highs[j]);
                squares = FusedMultiplyAdd(gap, gap, squares);
            }

            var near = LessThan(squares * _gamma, Create(Reach)).ExtractMostSignificantBits();
            for (var tile = first; tile < Math.Min(Tiles, first + Lanes); tile++, near >>= 1)
            {
                if (row.Reaches[tile] = (near & 1) != 0)
                {
                    EvaluateTile(point, tile, row.Values);
                }
            }
        }
    }

    private static int BlocksFor(int count) => (count + Lanes - 1) / Lanes;

    /// <summary>Each block becomes one vector for each column.</summary>
    private static Vector512<double>[] Interleave(Matrix rows, int[] slots, int blocks)
    {
        var vectors = new Vector512<double>[blocks * rows.Columns];
        for (var i = 0; i < rows.Rows; i++)
        {
            for (var j = 0; j < rows.Columns; j++)
            {
                ref var vector = ref vectors[slots[i] / Lanes * rows.Columns + j];
                vector = vector.WithElement(slots[i] % Lanes, rows[i, j]);
            }
        }

        return vectors;
    }

    /// <summary>Two short loops overlap their iterations better than one long one.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void EvaluateTile(ReadOnlySpan<double> point, int tile, Vector512<double>[] values)
    {
        var (first, end) = Blocks(tile);
        for (var block = first; block < end; block += 2)
        {
            var next = Math.Min(block + 1, end - 1);
            var these = _centres.AsSpan(block * _width, point.Length);
            var those = _centres.AsSpan(next * _width, point.Length);
            Vector512<double> toThese = default, toThose = default;
            for (var j = 0; j < point.Length; j++)
            {
                Vector512<double> x = Create(point[j]), gap = x - these[j], otherGap = x - those[j];
                toThese = FusedMultiplyAdd(gap, gap, toThese);
                toThose = FusedMultiplyAdd(otherGap, otherGap, toThose);
            }

            values[block] = toThese;
            values[next] = toThose;
        }

        var factor = Create(-_gamma);
        foreach (ref var value in values.AsSpan(first..end))
        {
            value = VectorMath.Exp(value * factor);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private double Dot(Row row, Vector512<double>[] weights)
    {
        var sum = Vector512<double>.Zero;
        for (var tile = 0; tile < Tiles; tile++)
        {
            for (var (block, end) = Blocks(tile); row.Reaches[tile] && block < end; block++)
            {
                sum = FusedMultiplyAdd(row.Values[block], weights[block], sum);
            }
        }

        return VectorMath.SumLanes(sum);
    }

    /// <summary>One point's kernel values, by slot. Those of a tile that it does not reach are stale, and stand for 0.</summary>
    internal sealed record Row(Vector512<double>[] Values, bool[] Reaches);
}
