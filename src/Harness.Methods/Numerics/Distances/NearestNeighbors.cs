using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using static System.Runtime.Intrinsics.Vector512;

namespace Harness.Methods.Numerics.Distances;

/// <summary>The same number of neighbours for each row, nearest first.</summary>
internal sealed class Neighbors(int rows, int count)
{
    private readonly int[] _indices = new int[checked(rows * count)];
    private readonly double[] _squares = new double[rows * count];

    public int Rows => rows;

    public int Count => count;

    public Span<int> Indices(int row) => _indices.AsSpan(row * count, count);

    public Span<double> SquaredDistances(int row) => _squares.AsSpan(row * count, count);
}

/// <summary>
/// Exact Euclidean nearest neighbours among finite rows; of two at one distance, the lower index is the nearer. Eight nearby
/// queries walk a <see cref="KdTree"/> together, one a vector lane, so where boxes rule nothing out this becomes a blocked full
/// search.
/// </summary>
internal sealed class NearestNeighbors
{
    private const int Lanes = 8, LeafSize = 32;

    private readonly KdTree _tree;
    private readonly Matrix _boxes;

    public NearestNeighbors(Matrix rows)
    {
        _tree = new(rows, LeafSize);
        _boxes = _tree.Boxes();
    }

    /// <summary>The neighbours of each indexed row among the others. A copy of a row is another row.</summary>
    public Neighbors OfRows(int count) => Find(_tree, count, excludeSelf: true);

    public Neighbors Of(Matrix queries, int count)
    {
        ArgumentOutOfRangeException.ThrowIfNotEqual(queries.Columns, _tree.Rows.Columns);
        return Find(new KdTree(queries, LeafSize), count, excludeSelf: false);
    }

    private Neighbors Find(KdTree queries, int count, bool excludeSelf)
    {
        ArgumentOutOfRangeException.ThrowIfNegativeOrZero(count);
        ArgumentOutOfRangeException.ThrowIfGreaterThan(count, _tree.Rows.Rows - (excludeSelf ? 1 : 0));
        var found = new Neighbors(queries.Rows.Rows, count);
        var leaves = Array.FindAll(queries.Nodes, node => node.IsLeaf);
        Work.For(leaves.Length, () => new Search(_tree, _boxes, found, excludeSelf), (leaf, search) =>
        {
            for (var start = leaves[leaf].Start; start < leaves[leaf].End; start += Lanes)
            {
                search.Run(queries, start, Math.Min(Lanes, leaves[leaf].End - start));
            }
        });
        return found;
    }

    /// <summary>While a query is searched, its row of the result is a heap with the farthest neighbour on top.</summary>
    private sealed class Search(KdTree tree, Matrix boxes, Neighbors found, bool excludeSelf)
    {
        private readonly Vector512<double>[] _columns = new Vector512<double>[tree.Rows.Columns];
        private readonly int[] _queries = new int[Lanes];
        private readonly double[] _worstSquares = new double[Lanes], _worstIndices = new double[Lanes];

        public void Run(KdTree queries, int start, int lanes)
        {
            Array.Fill(_worstSquares, -1);
            for (var lane = 0; lane < lanes; lane++)
            {
                var query = _queries[lane] = queries.Order[start + lane];
                found.SquaredDistances(query).Fill(_worstSquares[lane] = double.PositiveInfinity);
                found.Indices(query).Fill(int.MaxValue);
                _worstIndices[lane] = int.MaxValue;
                for (var j = 0; j < _columns.Length; j++)
                {
                    _columns[j] = _columns[j].WithElement(lane, queries.Rows[start + lane, j]);
                }
            }

            Visit(0);
            foreach (var query in _queries.AsSpan(0, lanes))
            {
                SortHeap(found.SquaredDistances(query), found.Indices(query));
            }
        }

        [MethodImpl(MethodImplOptions.AggressiveOptimization)]
        private void Visit(int node)
        {
            var at = tree.Nodes[node];
            if (at.IsLeaf)
            {
                Scan(at.Start, at.End);
                return;
            }

            var (near, far) = (node + 1, at.SecondChild);
            var (toNear, toFar) = (SquaresToBox(near), SquaresToBox(far));
            var interested = Improves(Min(toNear, toFar), at.LeastIndex);
            if (Votes(LessThan(toFar, toNear), interested) > Votes(LessThan(toNear, toFar), interested))
            {
                (near, far, toNear, toFar) = (far, near, toFar, toNear);
            }

            if (Improves(toNear, tree.Nodes[near].LeastIndex) != 0)
            {
                Visit(near);
            }

            if (Improves(toFar, tree.Nodes[far].LeastIndex) != 0)
            {
                Visit(far);
            }

            static int Votes(Vector512<double> mask, ulong voters) =>
                BitOperations.PopCount(mask.ExtractMostSignificantBits() & voters);
        }

        /// <summary>Rounded as in <see cref="Scan"/>; rounding is monotone, so no row of the box can come out nearer.</summary>
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        private Vector512<double> SquaresToBox(int node)
        {
            var box = boxes.Row(node);
            var (columns, sum) = (_columns, Vector512<double>.Zero);
            for (var j = 0; j < columns.Length; j++)
            {
                var gap = columns[j] - MinNative(MaxNative(columns[j], Create(box[j])), Create(box[columns.Length + j]));
                sum = FusedMultiplyAdd(gap, gap, sum);
            }

            return sum;
        }

        /// <summary>A bit for each lane whose farthest neighbour would yield to a row with this distance and index.</summary>
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        private ulong Improves(Vector512<double> squares, int index)
        {
            var worst = Create(_worstSquares);
            return (LessThan(squares, worst)
                | (Vector512.Equals(squares, worst) & LessThan(Create((double)index), Create(_worstIndices))))
                .ExtractMostSignificantBits();
        }

        [MethodImpl(MethodImplOptions.AggressiveOptimization)]
        private unsafe void Scan(int start, int end)
        {
            var (columns, last) = (_columns, end - 1);
            var squares = stackalloc Vector512<double>[4];
            fixed (double* values = tree.Rows.Values)
            {
                for (var i = start; i < end; i += 4)
                {
                    double* a = values + i * columns.Length, b = values + Math.Min(i + 1, last) * columns.Length,
                        c = values + Math.Min(i + 2, last) * columns.Length, d = values + Math.Min(i + 3, last) * columns.Length;
                    Vector512<double> toA = default, toB = default, toC = default, toD = default;
                    for (var j = 0; j < columns.Length; j++)
                    {
                        var x = columns[j];
                        Vector512<double> gapA = x - Create(a[j]), gapB = x - Create(b[j]);
                        Vector512<double> gapC = x - Create(c[j]), gapD = x - Create(d[j]);
                        toA = FusedMultiplyAdd(gapA, gapA, toA);
                        toB = FusedMultiplyAdd(gapB, gapB, toB);
                        toC = FusedMultiplyAdd(gapC, gapC, toC);
                        toD = FusedMultiplyAdd(gapD, gapD, toD);
                    }

                    if (LessThanOrEqualAny(MinNative(MinNative(toA, toB), MinNative(toC, toD)), Create(_worstSquares)))
                    {
                        (squares[0], squares[1], squares[2], squares[3]) = (toA, toB, toC, toD);
                        Offer(new(squares, Math.Min(4, end - i)), i);
                    }
                }
            }
        }

        [MethodImpl(MethodImplOptions.AggressiveOptimization)]
        private void Offer(ReadOnlySpan<Vector512<double>> candidates, int start)
        {
            for (var i = 0; i < candidates.Length; i++)
            {
                var index = tree.Order[start + i];
                for (var lanes = Improves(candidates[i], index); lanes != 0; lanes &= lanes - 1)
                {
                    var lane = BitOperations.TrailingZeroCount(lanes);
                    if (!excludeSelf || _queries[lane] != index)
                    {
                        var squares = found.SquaredDistances(_queries[lane]);
                        var indices = found.Indices(_queries[lane]);
                        ReplaceTop(squares, indices, candidates[i][lane], index);
                        (_worstSquares[lane], _worstIndices[lane]) = (squares[0], indices[0]);
                    }
                }
            }
        }

        [MethodImpl(MethodImplOptions.AggressiveOptimization)]
        private static void SortHeap(Span<double> squares, Span<int> indices)
        {
            for (var last = squares.Length - 1; last > 0; last--)
            {
                var (square, index) = (squares[last], indices[last]);
                (squares[last], indices[last]) = (squares[0], indices[0]);
                ReplaceTop(squares[..last], indices, square, index);
            }
        }

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        private static void ReplaceTop(Span<double> squares, Span<int> indices, double square, int index)
        {
            var hole = 0;
            for (var child = 1; child < squares.Length; hole = child, child = 2 * child + 1)
            {
                var sibling = Math.Min(child + 1, squares.Length - 1);
                child += Farther(squares[sibling], indices[sibling], squares[child], indices[child]) ? 1 : 0;
                if (!Farther(squares[child], indices[child], square, index))
                {
                    break;
                }

                (squares[hole], indices[hole]) = (squares[child], indices[child]);
            }

            (squares[hole], indices[hole]) = (square, index);
        }

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        private static bool Farther(double square, int index, double otherSquare, int otherIndex) =>
            (square > otherSquare) | ((square == otherSquare) & (index > otherIndex));
    }
}
