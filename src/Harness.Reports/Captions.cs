using Harness.Experiments.Analysis;
using Harness.Experiments.Specs;

namespace Harness.Reports;

/// <summary>The words that tables and charts share.</summary>
internal static class Captions
{
    /// <summary>A factor's name as a reader knows it.</summary>
    public static string Head(string factor) =>
        Dimension.Dataset.Has(factor) ? "data set" : Dimension.Detector.Has(factor) ? "detector" : factor;

    /// <summary>The filter in words, without the factors whose values the reader sees anyway.</summary>
    public static string? Only(Selection selection, IReadOnlyList<string> shown)
    {
        var unseen = selection.Where.Where(term => !shown.Contains(term.Key))
            .Select(term => Dimension.IsGridKey(term.Key)
                ? Design.Label(term.Key, string.Join(", ", term.Value))
                : $"{Head(term.Key)} {string.Join(", ", term.Value)}");
        return unseen.Any() ? $"Only {string.Join("; ", unseen)}." : null;
    }

    /// <summary>Which cells are in the figures, and how those are joined that the <paramref name="shown"/> factors leave together.</summary>
    public static string? Scope(Selection selection, Design design, IReadOnlyList<string> shown)
    {
        var averaged = design.Remaining([.. shown, .. selection.BestOver], [.. Dimension.All]);
        return Wording.Sentences(
            Only(selection, shown),
            selection.BestOver.Count > 0 ? $"The best over {string.Join(" and ", selection.BestOver)}." : null,
            averaged.Length > 0 ? $"Averaged over every {string.Join(" and ", averaged.Select(Head))}." : null);
    }
}
