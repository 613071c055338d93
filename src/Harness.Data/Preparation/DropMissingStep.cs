using Harness.Data.Tables;
using Harness.Methods.Declarations;

namespace Harness.Data.Preparation;

[Component("drop-missing", "Leaves out each row with a missing value in a column that is used.")]
internal sealed class DropMissingStep : IStep
{
    public Table Apply(Table table, StepContext context)
    {
        var gaps = new bool[table.Rows];
        foreach (var column in table.Columns.Where(column => column.Role != Role.Aside))
        {
            for (var row = 0; row < gaps.Length; row++)
            {
                gaps[row] |= column.IsMissing(row);
            }
        }

        return table.Where(row => !gaps[row]);
    }
}
