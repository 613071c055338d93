using System.Net;
using System.Text.Json;
using System.Text.RegularExpressions;
using Harness.Common;
using Harness.Reports.Text;

namespace Harness.Reports.Html;

/// <summary>What the scoreboard shows of one report. Each report carries its own, so the folder needs no other record.</summary>
internal sealed record Card(string Title, string? Paper, Score Values, Score Claims, int Trials, IReadOnlyList<string> Flags,
    string Date)
{
    /// <summary>The spec's own claims, which do not count toward a paper's.</summary>
    public Score? OwnClaims { get; init; }

    /// <summary>The paper's claims that the trials contradict.</summary>
    public IReadOnlyList<string> Differing { get; init; } = [];

    public string? Headline { get; init; }
}

/// <summary>The index.html of a folder of reports.</summary>
internal static partial class Scoreboard
{
    public const string FileName = "index.html";

    /// <summary>A report's card is within this many lines of its start.</summary>
    private const int HeadLines = 10;

    /// <summary>
    /// Needs no lock: whoever writes the index looks at the folder again afterwards, so the last to write has seen every report.
    /// </summary>
    public static void Update(string folder)
    {
        for (string written = "", page; (page = Render(folder)) != written; written = page)
        {
            AtomicFile.Write(Path.Combine(folder, FileName), page);
        }
    }

    private static string Render(string folder)
    {
        var reports =
            from file in Directory.EnumerateFiles(folder, "*.html").Order(StringComparer.Ordinal)
            let card = Read(file)
            where card is not null
            let link = Uri.EscapeDataString(Path.GetFileName(file))
            select new { Card = card, Link = link, Name = Path.GetFileNameWithoutExtension(file) };

        // The works that were studied most come first, and within each, the reports that have verdicts.
        var papers = reports.GroupBy(report => report.Card.Paper)
            .OrderBy(paper => (paper.Key is null, paper.All(report => report.Card.Values.Total == 0), -paper.Count()))
            .Select(paper => new
            {
                Title = paper.Key,
                Values = Score.Sum(paper.Select(report => report.Card.Values)),
                Claims = Score.Sum(paper.Select(report => report.Card.Claims)),
                Differing = paper.SelectMany(report => report.Card.Differing).Distinct().ToArray(),
                Reports = paper.OrderBy(report => report.Card.Values.Total + report.Card.Claims.Total == 0).ToArray(),
            }).ToArray();
        return Page.Render("index", new
        {
            Papers = papers,
            Values = Score.Sum(papers.Select(paper => paper.Values)),
            Claims = Score.Sum(papers.Select(paper => paper.Claims)),
        });
    }

    /// <summary>Null for a page that is no report, or that was removed meanwhile.</summary>
    private static Card? Read(string file)
    {
        try
        {
            var match = File.ReadLines(file).Take(HeadLines).Select(line => CardTag().Match(line))
                .FirstOrDefault(each => each.Success);
            return match is null
                ? null
                : JsonSerializer.Deserialize<Card>(WebUtility.HtmlDecode(match.Groups[1].Value), JsonSerializerOptions.Strict);
        }
        catch (Exception error) when (error is JsonException or IOException or UnauthorizedAccessException)
        {
            return null;
        }
    }

    [GeneratedRegex("""<meta name="harness-card" content="([^"]*)">""")]
    private static partial Regex CardTag();
}
