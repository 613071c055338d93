namespace Harness.Cli.Support;

/// <summary>An answer for each row of a user's data, on standard output.</summary>
internal static class RowCsv
{
    /// <summary>Rows count from 1, and numbers keep every digit.</summary>
    public static void Print<T>(string column, IEnumerable<T> values) where T : IFormattable
    {
        // The console flushes each write, so lines go in batches.
        foreach (var lines in values.Select((value, row) => $"{row + 1},{value}").Prepend($"row,{column}").Chunk(4096))
        {
            Console.Out.WriteLine(string.Join(Environment.NewLine, lines));
        }
    }
}
