using System.Text;
using Harness.Data.Formats;
using Harness.Data.Formats.Text;
using Harness.Data.Preparation;
using Harness.Data.Tables;
using Harness.Methods;
using Harness.Methods.Declarations;

namespace Harness.Data;

/// <summary>
/// Reads one stream of values from a file or a pipe. A pipe of delimited text is read as it comes, in bounded memory: its first
/// lines are loaded as a file would be, which settles the layout and the column, and each later row passes the same checks.
/// </summary>
internal sealed class StreamLoader(DataLoader loader, Action<string> notify)
{
    public const string StandardInput = "-";

    /// <exception cref="InputException">
    /// The input is wrong; for a pipe, once the values before the mistake have been given.
    /// </exception>
    public IEnumerable<double> Values(DataSource source, Func<Stream> standardInput, Rng random)
    {
        var path = source.File!;
        if (path == StandardInput)
        {
            return OfPipe(standardInput(), "standard input", source, random);
        }

        return File.Exists(path) && !SourceFiles.HasLength(path)
            ? OfPipe(File.OpenRead(path), path, source, random)
            : OnlyStream(loader.Load(source, "", random).Data, path);
    }

    private static double[] OnlyStream(DataSet data, string name) => data.Series switch
    {
        [var only] => only.Values,
        [] => throw TooWide(data.Columns, name),
        var many => throw new InputException(new Place(name), $"it holds {many.Count} series: keep one with the step 'filter'"),
    };

    private static InputException TooWide(IReadOnlyList<string> columns, string name) => new(new Place(name),
        $"a stream has one column of values, but there are {columns.Count} ({ColumnNames.List(columns)}): "
        + "choose one with 'columns'");

    private static bool IsDelimited(string head) =>
        !head.AsSpan().ContainsAnyInRange('\0', '\b') && !head.Contains("@relation", StringComparison.OrdinalIgnoreCase)
        && head.AsSpan().TrimStart() is not (['{', ..] or ['[', '{' or '[' or '\n', ..]);

    private static bool LooksNoFurther(Configured<IStep> step) =>
        step.Component.Type == typeof(DropMissingStep)
            || step.Options is FillMissingOptions { With: Filling.Previous or Filling.Zero };

    private IEnumerable<double> OfPipe(Stream input, string name, DataSource source, Rng random)
    {
        var files = new SourceFiles(path => path, source.Read, notify);
        var file = new DataFile(name, source.Read, notify) { Beside = File.ReadAllBytes };
        var context = new StepContext(random, files.Read);
        var pipe = new PipeText(input, source.Read.Encoding is { } encoding ? TextDecoding.Named(encoding) : null);
        var obstacle = !IsDelimited(pipe.Head) ? "its format"
            : source.Prepare.FirstOrDefault(step => !LooksNoFurther(step)) is { } step ? $"the step '{step.Component.Name}'"
            : null;
        if (obstacle is not null)
        {
            file.Notice($"{obstacle} needs all of the input, so no alarm comes before its end");
            using var whole = Unpacking.Spool(pipe.Bytes, name);
            return OnlyStream(loader.Shape(TableReader.Read(whole, file), source, context).ToDataSet(), name);
        }

        var column = ChooseColumn(pipe.Head, file, source, context);
        return Mended(Cells(pipe, column, file), source.Prepare.Count == 0 ? null : source.Prepare[0]);
    }

    private Column ChooseColumn(string head, DataFile file, DataSource source, StepContext context)
    {
        // The byte-order mark overrules a named encoding. Remarks on single rows are left to the reading that follows.
        using var bytes = new MemoryStream([.. Encoding.UTF8.Preamble, .. Encoding.UTF8.GetBytes(head)]);
        var table = TableReader.Read(bytes, file with { Notify = _ => { } });
        table = loader.Shape(table, source with { Prepare = [], Changepoints = null }, context);
        if (table.Features.Count == 0)
        {
            // This throws, and says why each column was left out.
            table.ToMatrix();
        }

        return table.Features is [var only] ? only : throw TooWide([.. table.Features.Select(each => each.Name)], file.Name);
    }

    /// <summary>Each row's cell as a column of one row, which is reused.</summary>
    private static IEnumerable<Column> Cells(PipeText pipe, Column column, DataFile file)
    {
        var firstLine = pipe.Head.Split('\n').Select(line => line.Trim()).First(line => line.Length > 0);
        var (delimiter, layout, style) = DelimitedFormat.DialectOf(() => new(new StringReader(pipe.Head), file), firstLine, file);
        using var text = pipe.Text();
        using var records = new DelimitedRecords(new(text, file), delimiter, '"', file);
        var (rows, place) = (new DataRows(records, layout, file), column.Locate(0));
        var cell = new Column(column.Name, [0], _ => place with { Line = records.Line }) { Texts = [null] };
        var isGap = cell.Matches(file.Options.Missing is { } mark ? [mark] : []);
        var (more, totalsAreNames) = (rows.Next(), false);
        while (more)
        {
            var written = records[place.Column - 1].Trim();
            cell.Texts[0] = style.TryRead(written, out cell.Numbers[0]) ? null : written.ToString();
            if (isGap(0))
            {
                (cell.Numbers[0], cell.Texts[0]) = (double.NaN, null);
            }

            // Only the next row shows whether one that is called "total" is the last, and so is no data.
            if (!totalsAreNames && NamesTotals(records))
            {
                var line = records.Line;
                if (!(totalsAreNames = rows.Next()))
                {
                    file.Notice("this row of totals is left out", line);
                    yield break;
                }

                yield return cell with { Locate = _ => place with { Line = line } };
                continue;
            }

            yield return cell;
            more = rows.Next();
        }
    }

    private static bool NamesTotals(DelimitedRecords records)
    {
        var cell = records.Count - 1;
        while (cell >= 0 && !RecordTable.IsTotal(records[cell]))
        {
            cell--;
        }

        return cell >= 0;
    }

    /// <summary>
    /// Drops or fills the gaps as <paramref name="step"/> would, and refuses any other cell that is no finite number.
    /// </summary>
    private static IEnumerable<double> Mended(IEnumerable<Column> cells, Configured<IStep>? step)
    {
        var filling = (step?.Options as FillMissingOptions)?.With;
        var (previous, owed) = (filling == Filling.Zero ? 0 : double.NaN, 0L);
        foreach (var cell in cells)
        {
            if (step is not null && cell.IsMissing(0))
            {
                owed += filling is null ? 0 : 1;
            }
            else
            {
                var value = double.IsFinite(cell.Numbers[0]) ? cell.Numbers[0] : throw cell.Fault(0);
                previous = filling == Filling.Zero ? 0 : value;
                yield return value;
            }

            for (; owed > 0 && !double.IsNaN(previous); owed--)
            {
                yield return previous;
            }
        }

        if (owed > 0)
        {
            throw new InputException("the stream has no value to fill its gaps from: choose another column, or fill with zero");
        }
    }
}
