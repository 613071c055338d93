using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;

namespace Harness.Methods.Numerics.Projection;

/// <summary>
/// Rows cut into tiles of 64 that lie close together, each inside a known ball, so that a plane which misses the ball settles the
/// whole tile. A tile holds four vectors a column, one row a lane. A block is 64 tiles, whose centres form a tile in turn.
/// Spare lanes repeat the last row.
/// </summary>
internal sealed class RowTiles
{
    public const int Size = 64, Vectors = 4, BlockRows = Size * Size;

    private readonly AlignedVectors _tiles, _reaches;

    public RowTiles(SingleRows rows)
    {
        (Rows, Columns, Order) = (rows.Rows, rows.Columns, SpatialOrder.Of(rows));
        Count = (Rows + Size - 1) / Size;
        Blocks = (Count + Size - 1) / Size;
        (_tiles, _reaches) = (new((Count + 2 * Blocks) * Columns * Vectors), new(Blocks * Vectors));
        Work.For(Blocks, block =>
        {
            for (var lane = 0; lane < TilesIn(block); lane++)
            {
                Fill(rows, block * Size + lane);
                Enclose(rows, block, lane);
            }
        });
    }

    public int Rows { get; }

    public int Columns { get; }

    public int Count { get; }

    public int Blocks { get; }

    /// <summary>The original index of the row in each place.</summary>
    public int[] Order { get; }

    /// <summary>Aligned vectors, read in single precision.</summary>
    public static Span<Vector512<float>> Singles(AlignedVectors vectors) =>
        MemoryMarshal.Cast<double, Vector512<float>>(vectors.Values);

    public int TilesIn(int block) => Math.Min(Size, Count - block * Size);

    public int RowsIn(int tile) => Math.Min(Size, Rows - tile * Size);

    public ReadOnlySpan<Vector512<float>> Tile(int tile) => Singles(_tiles).Slice(tile * Columns * Vectors, Columns * Vectors);

    /// <summary>The centres of a block's tiles.</summary>
    public ReadOnlySpan<Vector512<float>> Centres(int block) => Tile(Count + block);

    /// <summary>Each tile's row that is farthest from the origin: a good first guess at the extremes in any direction.</summary>
    public ReadOnlySpan<Vector512<float>> Outermost(int block) => Tile(Count + Blocks + block);

    /// <summary>How far, along a unit direction, a row's computed projection can be from that of its tile's centre.</summary>
    public ReadOnlySpan<Vector512<float>> Reaches(int block) => Singles(_reaches).Slice(block * Vectors, Vectors);

    private Span<float> Lanes(int tile) =>
        MemoryMarshal.Cast<double, float>(_tiles.Values).Slice(tile * Columns * Size, Columns * Size);

    private ReadOnlySpan<float> RowAt(SingleRows rows, int place) => rows.Row(Order[Math.Min(place, Rows - 1)]);

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Fill(SingleRows rows, int tile)
    {
        var lanes = Lanes(tile);
        for (var lane = 0; lane < Size; lane++)
        {
            var row = RowAt(rows, tile * Size + lane);
            for (var j = 0; j < row.Length; j++)
            {
                lanes[j * Size + lane] = row[j];
            }
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Enclose(SingleRows rows, int block, int lane)
    {
        var tile = Tile(block * Size + lane);
        var centres = Lanes(Count + block);
        Span<Vector512<float>> fromCentre = [default, default, default, default];
        Span<Vector512<float>> fromOrigin = [default, default, default, default];
        for (var j = 0; j < Columns; j++)
        {
            var column = tile.Slice(j * Vectors, Vectors);
            var centre = centres[j * Size + lane] = Vector512.Sum(column[0] + column[1] + column[2] + column[3]) / Size;
            for (var v = 0; v < Vectors; v++)
            {
                var offset = column[v] - Vector512.Create(centre);
                fromCentre[v] += offset * offset;
                fromOrigin[v] += column[v] * column[v];
            }
        }

        var (radius, _) = Longest(fromCentre);
        var (length, outermost) = Longest(fromOrigin);

        // A sum of d products is off by at most d 2^-24 times the product of the lengths. That befalls the row's projection, the
        // centre's, the radius and the direction's length; the last term covers squares that underflow.
        MemoryMarshal.Cast<double, float>(_reaches.Values)[block * Size + lane] =
            radius + (Columns + 8) * length / (1 << 21) + 1e-18f;

        var row = RowAt(rows, (block * Size + lane) * Size + outermost);
        var target = Lanes(Count + Blocks + block);
        for (var j = 0; j < row.Length; j++)
        {
            target.Slice(j * Size + lane, lane == TilesIn(block) - 1 ? Size - lane : 1).Fill(row[j]);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static (float Length, int Lane) Longest(ReadOnlySpan<Vector512<float>> squares)
    {
        var most = Projections.Greatest(squares);
        return (MathF.Sqrt(most), BitOperations.TrailingZeroCount(~Projections.Below(squares, most)));
    }
}
