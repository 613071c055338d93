using Harness.Experiments.Results;
using Harness.Experiments.Specs;

namespace Harness.Experiments.Analysis;

/// <summary>One of the three things that make a cell, as the factors that hold its full label and its bare name.</summary>
internal sealed record Dimension(string Label, string Name, params string[] Others)
{
    public static Dimension Dataset { get; } = new("dataset", "data");

    public static Dimension Scenario { get; } = new("scenario", "change");

    public static Dimension Detector { get; } = new("detector", "name", "method");

    public static IReadOnlyList<Dimension> All { get; } = [Dataset, Scenario, Detector];

    public static bool IsGridKey(string factor) => !All.Any(dimension => dimension.Has(factor));

    public bool Has(string factor) => factor == Label || factor == Name || Others.Contains(factor);
}

/// <summary>How the factors of a set of cells hang together, from which tables and charts get their default layout.</summary>
internal sealed class Design(IReadOnlyList<Cell> cells)
{
    /// <summary>The grid keys that tell some of the cells apart.</summary>
    public IEnumerable<string> GridKeys =>
        cells.SelectMany(cell => cell.Info.Factors.Keys).Distinct().Where(key => Dimension.IsGridKey(key) && Varies(key));

    /// <summary>The cell's value; empty if it lacks the factor.</summary>
    public static string Value(Cell cell, string factor) => cell.Info.Factors.GetValueOrDefault(factor, "");

    /// <summary>The cells in groups that agree in these factors, in the order of their first cells.</summary>
    public static IEnumerable<Cell[]> Split(IEnumerable<Cell> cells, IReadOnlyList<string> factors) =>
        Split(cells, cell => cell, factors);

    public static IEnumerable<T[]> Split<T>(IEnumerable<T> items, Func<T, Cell> cell, IReadOnlyList<string> factors) =>
        items.GroupBy(item => string.Join('\0', factors.Select(factor => Value(cell(item), factor))))
            .Select(group => group.ToArray());

    /// <summary>A value that can be read without its factor's name beside it.</summary>
    public static string Label(string factor, string value) =>
        Dimension.IsGridKey(factor) && value.Length > 0 ? $"{factor} = {value}" : value;

    public static string Label(Cell cell, IEnumerable<string> factors) =>
        string.Join(", ", factors.Select(factor => Label(factor, Value(cell, factor))).Where(label => label.Length > 0));

    public int Count(string factor) => cells.Select(cell => Value(cell, factor)).Distinct().Count();

    public bool Varies(string factor) => Count(factor) > 1;

    public bool AllHave(string factor) => cells.All(cell => cell.Info.Factors.ContainsKey(factor));

    /// <summary>The distinct values of a factor; none unless all are numbers.</summary>
    public double[] Numbers(string factor)
    {
        var numbers = cells.Select(cell => Value(cell, factor)).Where(value => value.Length > 0).Distinct().Select(Filters.Number)
            .ToArray();
        return numbers.Contains(null) ? [] : [.. numbers.OfType<double>()];
    }

    /// <summary>The grid keys whose value follows from the dimension's label.</summary>
    public IEnumerable<string> KeysOf(Dimension dimension) => GridKeys.Where(key => Determines([dimension.Label], key));

    public bool IsOf(Dimension dimension, string factor) =>
        dimension.Has(factor) || (Varies(factor) && Determines([dimension.Label], factor));

    /// <summary>The fewest factors that, with those <paramref name="used"/>, tell the cells apart along these dimensions.</summary>
    public string[] Remaining(IReadOnlyList<string> used, params Dimension[] dimensions) =>
    [
        .. dimensions.Where(dimension => !Determines(used, dimension.Label)).SelectMany(dimension =>
            used.Any(factor => IsOf(dimension, factor)) ? Rest(used, dimension) : [dimension.Label]).Distinct(),
    ];

    /// <summary>The factors into which the dimension's label falls.</summary>
    public string[] Parts(Dimension dimension) => [.. Rest([], dimension)];

    /// <summary>The dimension's name and grid keys, without those that follow from the others.</summary>
    private IEnumerable<string> Rest(IReadOnlyList<string> used, Dimension dimension) => KeysOf(dimension).Prepend(dimension.Name)
        .Aggregate(used, (taken, factor) => Determines(taken, factor) ? taken : [.. taken, factor]).Skip(used.Count);

    private bool Determines(IReadOnlyList<string> factors, string other) =>
        Split(cells, factors).All(group => group.All(cell => Value(cell, other) == Value(group[0], other)));
}
