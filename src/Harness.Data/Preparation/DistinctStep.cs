using Harness.Data.Tables;
using Harness.Methods.Declarations;

namespace Harness.Data.Preparation;

[Component("distinct", "Keeps the first of the rows that have the same features and label.")]
internal sealed class DistinctStep : IStep
{
    public Table Apply(Table table, StepContext context) =>
        table.Where(new HashSet<int>(new RowComparer([.. table.In(Role.Feature, Role.Label, Role.Series)])).Add);
}
