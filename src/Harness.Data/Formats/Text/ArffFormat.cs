using System.Text.RegularExpressions;
using Harness.Data.Tables;

namespace Harness.Data.Formats.Text;

/// <summary>Reads Weka's ARFF, with dense or sparse rows.</summary>
internal static partial class ArffFormat
{
    /// <summary>Reads on from the line <c>@relation</c>.</summary>
    public static Table Read(LineReader lines, DataFile file)
    {
        var attributes = ReadAttributes(lines, file);
        var layout = new Layout([.. attributes.Select(attribute => attribute.Name)], lines.Number + 1);
        var quote = attributes.Exists(attribute => attribute.Type.StartsWith("{\"", StringComparison.Ordinal)) ? '"' : '\'';
        using var records = new Instances(new DelimitedRecords(lines, ',', quote, file), attributes, file);
        var nominal = attributes.Where(attribute => attribute.IsNominal).Select(attribute => attribute.Name).ToHashSet();
        return RecordTable.Read(records, layout, NumberStyle.Plain, file)
            .Map((column, _) => nominal.Contains(column.Name) ? column.SetAside("categories") : column);
    }

    private static List<Declared> ReadAttributes(LineReader lines, DataFile file)
    {
        List<Declared> attributes = [];
        while (lines.Next())
        {
            var line = lines.Line.Trim().ToString();
            if (line.StartsWith("@data", StringComparison.OrdinalIgnoreCase) && attributes.Count > 0)
            {
                return attributes;
            }

            if (line is not ("" or ['%', ..]))
            {
                attributes.Add(Declaration().Match(line) is { Success: true, Groups: var parts }
                    ? new(parts["name"].Value, parts["type"].Value)
                    : throw file.Mistake("this is no declaration of an attribute: write '@attribute NAME TYPE'", lines.Number));
                Limits.CheckShape(file.Name, 0, attributes.Count);
            }
        }

        throw new InvalidDataException("it has no line '@data'");
    }

    [GeneratedRegex("""^@attribute\s+(?:'(?<name>[^']+)'|"(?<name>[^"]+)"|(?<name>[^\s{]+))\s*(?<type>\S.*)""",
        RegexOptions.IgnoreCase)]
    private static partial Regex Declaration();

    private sealed record Declared(string Name, string Type)
    {
        public bool IsNominal => Type[0] == '{';

        /// <summary>What a sparse row means by leaving the attribute out.</summary>
        public string Zero { get; } = Type[0] == '{' ? Type[1..].Split(',', '}')[0].Trim(' ', '\'', '"') : "0";
    }

    /// <summary>The rows of data: comments are passed over, and a sparse row, <c>{index value, ...}</c>, is filled in.</summary>
    private sealed class Instances(IRecords written, List<Declared> attributes, DataFile file) : IRecords
    {
        private string[]? _sparse;

        public long Line => written.Line;

        public int Count => _sparse?.Length ?? written.Count;

        public ReadOnlySpan<char> this[int cell] => (_sparse is null ? written[cell] : _sparse[cell]).Trim(" \t\"'");

        public bool Next()
        {
            while (written.Next())
            {
                var first = written[0].TrimStart();
                if (first is not ['%', ..])
                {
                    _sparse = first is ['{', ..] ? Expand() : null;
                    return true;
                }
            }

            return false;
        }

        public void Dispose() => written.Dispose();

        private string[] Expand()
        {
            string[] cells = [.. attributes.Select(attribute => attribute.Zero)];
            for (var k = 0; k < written.Count; k++)
            {
                var pair = written[k].Trim(" \t{}").ToString().Split(' ', 2);
                var closed = k < written.Count - 1 || written[k].TrimEnd() is [.., '}'];
                if (closed && pair is [var key, var value] && int.TryParse(key, out var index) && index >= 0
                    && index < cells.Length)
                {
                    cells[index] = value;
                }
                else if (!closed || pair is not [""])
                {
                    throw file.Mistake(
                        $"the sparse row is malformed: write {{INDEX VALUE, ...}} with indices below {cells.Length}", Line,
                        k + 1);
                }
            }

            return cells;
        }
    }
}
