using System.Globalization;
using System.Runtime.CompilerServices;
using CsvHelper;
using CsvHelper.Configuration;

namespace Harness.Data.Formats.Text;

/// <summary>
/// The records of delimited text. CsvHelper parses each record that holds a quote. Any other is only cut at its delimiters, which
/// spares a string for every number. The delimiter ' ' stands for any run of blanks and tabs.
/// </summary>
internal sealed class DelimitedRecords(LineReader lines, char delimiter, char quote, DataFile file) : IRecords
{
    private readonly List<(int Start, int Length)> _cuts = [];
    private readonly Feed _feed = new(lines, delimiter, file);
    private CsvParser? _parser;
    private string[]? _quoted;

    public long Line { get; private set; }

    public int Count => _quoted?.Length ?? _cuts.Count;

    public ReadOnlySpan<char> this[int cell] =>
        _quoted is null ? lines.Line.Slice(_cuts[cell].Start, _cuts[cell].Length) : _quoted[cell];

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public bool Next()
    {
        if (!lines.Next())
        {
            return false;
        }

        var line = lines.Line;
        (Line, _quoted) = (lines.Number, line.Contains(quote) ? ParseQuoted() : null);
        _cuts.Clear();
        for (var start = 0; _quoted is null && start <= line.Length;)
        {
            var rest = line[start..];
            var length = delimiter == ' ' ? rest.IndexOfAny(' ', '\t') : rest.IndexOf(delimiter);
            length = length < 0 ? rest.Length : length;
            if (length > 0 || delimiter != ' ')
            {
                _cuts.Add((start, length));
            }

            start += length + 1;
        }

        return true;
    }

    public void Dispose()
    {
        _parser?.Dispose();
        _feed.Dispose();
    }

    private string[] ParseQuoted()
    {
        _parser ??= new CsvParser(_feed, new CsvConfiguration(CultureInfo.InvariantCulture)
        {
            Delimiter = $"{delimiter}",
            Quote = quote,
            Escape = quote,
            BadDataFound = null,
            TrimOptions = delimiter == ' ' ? TrimOptions.None : TrimOptions.Trim,
            WhiteSpaceChars = delimiter == ' ' ? [] : [' '],
        });
        _feed.StartRecord();
        _parser.Read();
        return delimiter == ' ' ? Array.FindAll(_parser.Record!, cell => cell.Length > 0) : _parser.Record!;
    }

    /// <summary>Gives the parser the current line, and further lines only while a quote is open.</summary>
    private sealed class Feed(LineReader lines, char delimiter, DataFile file) : TextReader
    {
        private long _firstLine, _given;
        private int _column;

        public void StartRecord() => (_firstLine, _given, _column) = (lines.Number, 0, 0);

        public override int Read(char[] buffer, int index, int count)
        {
            if (_column > lines.Line.Length)
            {
                _column = _given < Limits.LineLength && lines.Next() ? 0
                    : throw file.Mistake("a quote opens on this line and never closes: close or remove it", _firstLine);
            }

            var rest = lines.Line[_column..];
            var target = buffer.AsSpan(index, Math.Min(count, rest.Length + 1));
            rest[..Math.Min(rest.Length, target.Length)].CopyTo(target);
            target[Math.Min(rest.Length, target.Length)..].Fill('\n');
            if (delimiter == ' ')
            {
                target.Replace('\t', ' ');
            }

            (_column, _given) = (_column + target.Length, _given + target.Length);
            return target.Length;
        }
    }
}
