using Harness.Experiments.Analysis;
using Harness.Reports.Tables;

namespace Harness.Reports.Export;

/// <summary>Tables as LaTeX floats, which need the booktabs and amssymb packages.</summary>
internal static class Latex
{
    /// <summary>The most columns that fit the text width of an article.</summary>
    private const int MostColumns = 6;

    public static void Write(Findings findings, TextWriter output)
    {
        output.Write($"% Tables of {findings.Result.Run.Name}. The preamble needs \\usepackage{{booktabs,amssymb}}.\n");
        foreach (var notice in Notices.Of(findings))
        {
            output.Write($"% {Escape($"{notice.Lead} {notice.Text}")}\n");
        }

        foreach (var table in TableSet.All(findings))
        {
            var parts = table.Split(MostColumns);
            foreach (var (index, part) in parts.Index())
            {
                var title = table.Title + (parts.Count > 1 ? $", part {index + 1} of {parts.Count}" : "")
                    + (findings.Result.Partial ? " (partial result)" : "");
                output.Write(string.Concat(Float(part, $"{title}. {table.Note}").Select(line => line + "\n")));
            }
        }
    }

    public static string Escape(string text) => string.Concat(PlainText.OneLine(text).Select(c => c switch
    {
        '#' or '$' or '%' or '&' or '_' or '{' or '}' => $"\\{c}",
        '\\' => @"\textbackslash{}",
        '^' => @"\textasciicircum{}",
        '~' => @"\textasciitilde{}",
        '<' => @"\textless{}",
        '>' => @"\textgreater{}",
        '|' => @"\textbar{}",

        // At the start of a row these would be read as arguments of the line break before it.
        '[' or ']' or '*' => $"{{{c}}}",
        '–' => "--",
        '±' => @"$\pm$",
        '×' or '✗' => @"$\times$",
        '✓' => @"$\checkmark$",
        '○' => @"$\circ$",
        '▲' => @"$\blacktriangle$",
        '\uFFFD' => "?",
        _ => $"{c}",
    }));

    private static IEnumerable<string> Float(Table table, string caption) =>
    [
        "",
        @"\begin{table}[htbp]",
        @"\centering\small",
        $@"\caption{{{Escape(caption)}}}",
        $@"\begin{{tabular}}{{{new string('l', table.RowHeads.Count)}{new string('c', table.Columns.Count)}}}",
        @"\toprule",
        .. table.Header.SelectMany((line, level) => Header(table, line, level == table.Header.Count - 1)),
        @"\midrule",
        .. table.Rows.SelectMany(Lines),
        @"\bottomrule",
        @"\end{tabular}",
        .. table.Footnotes.Select(footnote => $@"\par\smallskip{{\footnotesize {Escape(footnote)}\par}}"),
        @"\end{table}",
    ];

    private static IEnumerable<string> Header(Table table, IReadOnlyList<Heading> line, bool last)
    {
        yield return Line(table.RowHeads.Select(head => last ? Escape(head) : "").Concat(line.Select(heading =>
            heading.Span > 1 ? $@"\multicolumn{{{heading.Span}}}{{c}}{{{Escape(heading.Text)}}}" : Escape(heading.Text))));
        var column = table.RowHeads.Count;
        foreach (var heading in last ? [] : line)
        {
            if (heading.Text.Length > 0)
            {
                yield return $@"\cmidrule(lr){{{column + 1}-{column + heading.Span}}}";
            }

            column += heading.Span;
        }
    }

    /// <summary>Intervals and published values get lines of their own, which an author can delete whole.</summary>
    private static IEnumerable<string> Lines(Row row)
    {
        if (row.StartsGroup)
        {
            yield return @"\midrule";
        }

        var lines = row.Entries.Select(entry => entry.Lines()).ToArray();
        yield return Line(row.Labels.Select(Escape).Concat(row.Entries.Zip(lines, (entry, texts) =>
            entry.Best ? $@"\textbf{{{Escape(texts[0])}}}" : Escape(texts[0]))));
        foreach (var level in Enumerable.Range(1, lines[0].Length - 1).Where(level => lines.Any(texts => texts[level].Length > 0)))
        {
            yield return Line(row.Labels.Select(_ => "")
                .Concat(lines.Select(texts => texts[level].Length > 0 ? $@"{{\scriptsize {Escape(texts[level])}}}" : "")));
        }
    }

    private static string Line(IEnumerable<string> cells) => string.Join(" & ", cells) + @" \\";
}
