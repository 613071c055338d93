using Harness.Data;
using Harness.Data.Yaml;
using Harness.Experiments.Results;
using Harness.Experiments.Specs;

namespace Harness.Experiments.Planning;

/// <summary>The cells that <c>--only KEY=VALUE</c> selects: all keys must hold, each for one of the values given for it.</summary>
internal sealed class CellFilter(IEnumerable<(string Key, string Value)> terms)
{
    /// <summary>A label's key also takes the bare name, so detector=kdq-tree selects all of that detector's grid.</summary>
    private static readonly Dictionary<string, string> BareNames = new() { ["dataset"] = "data", ["scenario"] = "change", ["detector"] = "name" };

    private readonly ILookup<string, string> _terms = terms.ToLookup(term => term.Key, term => term.Value);

    public bool Admits(CellInfo cell) => _terms.All(term => term.Any(value => Values(cell, term.Key).Any(own => Filters.Same(value, own))));

    /// <summary>Refuses a key or a value that no cell has, and terms that together leave no cell.</summary>
    public void Check(IReadOnlyList<CellInfo> cells)
    {
        List<Mistake> mistakes =
        [
            .. from term in _terms
               let known = cells.SelectMany(cell => Values(cell, term.Key)).Distinct().ToList()
               from value in term
               where !known.Any(own => Filters.Same(value, own))
               select new Mistake(new Place($"--only {term.Key}={value}"), known.Count == 0
                   ? Suggest.Unknown("key", term.Key, cells.SelectMany(cell => cell.Factors.Keys))
                   : $"no cell has this value: {Suggest.Remedy(value, known)}"),
        ];
        if (mistakes.Count > 0 || !cells.Any(Admits))
        {
            throw mistakes.Count > 0 ? new InputException(mistakes) : new("no cell matches all the --only terms together: drop one");
        }
    }

    private static IEnumerable<string> Values(CellInfo cell, string key) =>
        new[] { key, BareNames.GetValueOrDefault(key, key) }.Where(cell.Factors.ContainsKey).Select(factor => cell.Factors[factor]);
}
