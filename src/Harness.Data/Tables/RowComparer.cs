namespace Harness.Data.Tables;

/// <summary>Compares rows, given by their indices, by their cells in some columns.</summary>
internal sealed class RowComparer(Column[] columns) : IEqualityComparer<int>
{
    public bool Equals(int x, int y) =>
        Array.TrueForAll(columns, column => column.Numbers[x].Equals(column.Numbers[y]) && column.Texts?[x] == column.Texts?[y]);

    public int GetHashCode(int row) =>
        columns.Aggregate(0, (hash, column) => HashCode.Combine(hash, column.Numbers[row], column.Texts?[row]));
}
