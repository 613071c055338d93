namespace Harness.Methods.Numerics;

/// <summary>The distinct rows of a matrix, in order of first appearance, and how often each appears.</summary>
internal sealed record DistinctRows(Matrix Rows, int[] Counts)
{
    public static DistinctRows Of(Matrix rows)
    {
        var groups = Enumerable.Range(0, rows.Rows).CountBy(row => row, new ByValues(rows)).OrderBy(group => group.Key).ToArray();
        return new(rows.Take([.. groups.Select(group => group.Key)]), [.. groups.Select(group => group.Value)]);
    }

    private sealed class ByValues(Matrix rows) : IEqualityComparer<int>
    {
        public bool Equals(int x, int y) => rows.Row(x).SequenceEqual(rows.Row(y));

        public int GetHashCode(int obj)
        {
            var hash = default(HashCode);
            foreach (var value in rows.Row(obj))
            {
                hash.Add(value);
            }

            return hash.ToHashCode();
        }
    }
}
