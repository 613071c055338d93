using Harness.Data.Tables;
using Harness.Methods.Declarations;

namespace Harness.Data.Preparation;

[Component("drop", "Leaves out the given columns.")]
internal sealed class DropStep(DropOptions options) : IStep
{
    public Table Apply(Table table, StepContext context)
    {
        var dropped = table.Find(options.Columns).ToHashSet();
        return table.Map((column, j) => dropped.Contains(j) ? column.As(Role.Aside) : column);
    }
}

internal sealed record DropOptions
{
    [Parameter("The columns, by name, number or range such as 2-11.")]
    public required IReadOnlyList<string> Columns { get; init; }
}
