using Harness.Analysis.Estimates;

namespace Harness.Analysis.Rankings;

/// <summary>
/// Friedman's test of all detectors and, if it finds a difference, Wilcoxon's of each pair with Holm's correction.
/// </summary>
internal sealed class AcrossDataSets
{
    private readonly HashSet<(string, string)> _apart = [];

    /// <param name="dataSets">For each data set, the values of all the detectors.</param>
    public AcrossDataSets(IReadOnlyList<Entrant[]> dataSets)
    {
        Entrant[][] table =
            [.. dataSets.Select(rivals => rivals.OrderBy(each => each.Detector, StringComparer.Ordinal).ToArray())];
        DataSets = table.Length;
        PValue = RankTests.Friedman([.. table.Select(Entrant.Ranks)]);
        var pairs = (
            from first in Enumerable.Range(0, table[0].Length)
            from second in Enumerable.Range(0, first)
            select (First: table[0][first].Detector, Second: table[0][second].Detector,
                P: RankTests.Wilcoxon(table.Select(rivals => rivals[first].Lead(rivals[second]))))).ToArray();
        TooFew = pairs.Length * Math.Pow(2, 1 - DataSets) >= Significance.Level;
        foreach (var (pair, adjusted) in pairs.Zip(Significance.Holm([.. pairs.Select(pair => pair.P)])))
        {
            if (PValue < Significance.Level && adjusted < Significance.Level)
            {
                _apart.UnionWith([(pair.First, pair.Second), (pair.Second, pair.First)]);
            }
        }
    }

    public int DataSets { get; }

    /// <summary>Even a detector that leads on every data set would not be told apart from its rival.</summary>
    public bool TooFew { get; }

    /// <summary>Of Friedman's test.</summary>
    public double PValue { get; }

    public bool TellsApart(string detector, string other) => _apart.Contains((detector, other));

    /// <summary>
    /// The longest runs of neighbours, by their places in <paramref name="detectors"/>, of which no two differ.
    /// </summary>
    public IEnumerable<(int First, int Last)> Groups(IReadOnlyList<string> detectors)
    {
        var reached = 0;
        for (var first = 0; first < detectors.Count; first++)
        {
            var last = first;
            while (last + 1 < detectors.Count
                && !detectors.Take(first..(last + 1)).Any(member => TellsApart(member, detectors[last + 1])))
            {
                last++;
            }

            if (last > Math.Max(first, reached))
            {
                reached = last;
                yield return (first, last);
            }
        }
    }
}
