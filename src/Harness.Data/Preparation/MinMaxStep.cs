using Harness.Data.Tables;
using Harness.Methods.Declarations;
using Harness.Methods.Numerics;

namespace Harness.Data.Preparation;

[Component("min-max", "Maps each column's minimum to 0 and its maximum to 1. A constant column becomes 0.")]
internal sealed class MinMaxStep : IScalingStep
{
    public Table Apply(Table table, StepContext context)
    {
        var rows = table.ToMatrix();
        return table.WithFeatures(ColumnScale.MinMax(rows).Apply(rows));
    }
}
