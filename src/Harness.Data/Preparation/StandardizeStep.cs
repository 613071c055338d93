using Harness.Data.Tables;
using Harness.Methods.Declarations;
using Harness.Methods.Numerics;

namespace Harness.Data.Preparation;

[Component("standardize",
    "Gives each column the mean 0 and the standard deviation 1 (divisor n - 1). A constant column becomes 0.")]
internal sealed class StandardizeStep : IScalingStep
{
    public Table Apply(Table table, StepContext context)
    {
        var rows = table.ToMatrix();
        var scale = ColumnScale.Standard(rows);
        table.CheckFinite(scale.Units);
        return table.WithFeatures(scale.Apply(rows));
    }
}
