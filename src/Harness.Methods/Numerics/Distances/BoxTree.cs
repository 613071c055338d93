using System.Runtime.CompilerServices;

namespace Harness.Methods.Numerics.Distances;

/// <summary>
/// A k-d tree whose nodes know their bounding boxes. A node is cut at the mean of its most variable column, which parts outliers
/// from the bulk sooner than a median does. Node 0 is the root, and a node's first child follows it.
/// </summary>
internal sealed class BoxTree
{
    /// <summary>Below this depth nodes are halved, so that no data can make the tree as deep as it is long.</summary>
    private const int MeanCutDepth = 96;

    public BoxTree(Matrix rows, int leafSize)
    {
        Order = [.. Enumerable.Range(0, rows.Rows)];
        var builder = new Builder(rows, Order, leafSize);
        if (rows.Rows > 0)
        {
            builder.Add(0, rows.Rows, 0);
        }

        (Rows, Nodes, Boxes) = (rows.Take(Order), [.. builder.Nodes], [.. builder.Boxes]);
    }

    /// <summary>The rows, rearranged so that each node's are adjacent.</summary>
    public Matrix Rows { get; }

    /// <summary>The original index of each of <see cref="Rows"/>; ascending within a leaf.</summary>
    public int[] Order { get; }

    public Node[] Nodes { get; }

    private double[] Boxes { get; }

    /// <summary>The least value of each column, followed by the greatest.</summary>
    public ReadOnlySpan<double> Box(int node) => Boxes.AsSpan(2 * node * Rows.Columns, 2 * Rows.Columns);

    /// <summary>
    /// The rows from <paramref name="Start"/> up to <paramref name="End"/>, with the least of their original indices.
    /// </summary>
    internal readonly record struct Node(int Start, int End, int LeastIndex, int SecondChild)
    {
        public bool IsLeaf => SecondChild == 0;
    }

    private sealed class Builder(Matrix rows, int[] order, int leafSize)
    {
        private readonly double[] _box = new double[2 * rows.Columns], _sums = new double[2 * rows.Columns];
        private readonly int[] _above = new int[rows.Rows];

        public List<Node> Nodes { get; } = [];

        public List<double> Boxes { get; } = [];

        public int Add(int start, int end, int depth)
        {
            var members = order.AsSpan(start..end);
            var (column, mean) = Measure(members);
            var node = Nodes.Count;
            Nodes.Add(new(start, end, members[0], 0));
            Boxes.AddRange(_box);
            if (members.Length > leafSize)
            {
                var below = depth < MeanCutDepth ? Partition(members, column, mean) : 0;
                var middle = start + (below > 0 && below < members.Length ? below : members.Length / 2);
                Add(start, middle, depth + 1);
                var second = Add(middle, end, depth + 1);
                Nodes[node] = Nodes[node] with { SecondChild = second };
            }

            return node;
        }

        [MethodImpl(MethodImplOptions.AggressiveOptimization)]
        private (int Column, double Mean) Measure(ReadOnlySpan<int> members)
        {
            var width = rows.Columns;
            var origin = rows.Row(members[0]);
            origin.CopyTo(_box);
            origin.CopyTo(_box.AsSpan(width));
            Array.Clear(_sums);
            foreach (var member in members)
            {
                var row = rows.Row(member);
                for (var j = 0; j < row.Length; j++)
                {
                    var offset = row[j] - origin[j];
                    _box[j] = double.MinNative(_box[j], row[j]);
                    _box[width + j] = double.MaxNative(_box[width + j], row[j]);
                    _sums[j] += offset;
                    _sums[width + j] += offset * offset;
                }
            }

            var (widest, most) = (0, 0.0);
            for (var j = 0; j < width; j++)
            {
                var spread = _sums[width + j] - _sums[j] * _sums[j] / members.Length;
                (widest, most) = spread > most ? (j, spread) : (widest, most);
            }

            return (widest, origin[widest] + _sums[widest] / members.Length);
        }

        /// <summary>Stable, so that every node's indices ascend and copies of a row are halved by index.</summary>
        [MethodImpl(MethodImplOptions.AggressiveOptimization)]
        private int Partition(Span<int> members, int column, double cut)
        {
            var (below, above) = (0, 0);
            foreach (var member in members)
            {
                var isBelow = rows.Values[member * rows.Columns + column] <= cut ? 1 : 0;
                members[below] = _above[above] = member;
                below += isBelow;
                above += 1 - isBelow;
            }

            _above.AsSpan(0, above).CopyTo(members[below..]);
            return below;
        }
    }
}
