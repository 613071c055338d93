using Harness.Data.Tables;
using Harness.Methods.Declarations;
using Harness.Methods.Numerics;

namespace Harness.Data.Preparation;

[Component("subsample", "Keeps a random sample of the rows, drawn without replacement, in their order.")]
internal sealed class SubsampleStep(SubsampleOptions options) : IStep
{
    public Table Apply(Table table, StepContext context)
    {
        var size = options.Size ?? (int)Math.Round(options.Fraction!.Value * table.Rows);
        if (size > table.Rows)
        {
            throw table.Mistake($"'subsample' asks for {size} rows, but there are {table.Rows}: lower its size");
        }

        int[] rows = [.. Enumerable.Range(0, table.Rows)];
        context.Random.ShuffleFirst(rows.AsSpan(), size);
        return table.Take([.. rows.Take(size).Order()]);
    }
}

internal sealed record SubsampleOptions : ICrossChecked
{
    [Parameter("The number of rows to keep.", Min = 1)]
    public int? Size { get; init; }

    [Parameter("The share of the rows to keep.", Above = 0, Max = 1)]
    public double? Fraction { get; init; }

    public IEnumerable<string> Conflicts() =>
        Size.HasValue != Fraction.HasValue ? [] : ["'subsample' needs one amount: give either 'size' or 'fraction'"];
}
