using Harness.Data;

namespace Harness.Cli.Support;

/// <summary>An answer for each row of a user's data, on standard output.</summary>
internal static class RowCsv
{
    /// <summary>Numbers keep every digit.</summary>
    public static void Print<T>(DataSet data, string column, IEnumerable<T> values) where T : IFormattable
    {
        // The console flushes each write, so lines go in batches.
        var lines = values.Select((value, row) => $"{data.RowNumber(row)},{value}").Prepend($"row,{column}");
        foreach (var batch in lines.Chunk(4096))
        {
            Console.Out.WriteLine(string.Join(Environment.NewLine, batch));
        }
    }
}
