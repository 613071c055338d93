using Harness.Data.Tables;
using Harness.Methods;
using Harness.Methods.Declarations;

namespace Harness.Data.Preparation;

internal static class Recipe
{
    /// <summary>
    /// Applies steps in order. A step's stream depends on its name, so that adding another kind of step does not move it.
    /// </summary>
    public static Table Prepare(this Table table, IReadOnlyList<Configured<IStep>> steps, StepContext context)
    {
        foreach (var (index, step) in steps.Index())
        {
            Work.Checkpoint();
            var name = step.Component.Name;
            var random = context.Random.Derive(name, steps.Take(index).Count(earlier => earlier.Component == step.Component));
            table = step.Create().Apply(table, context with { Random = random });
            if (table.Rows == 0)
            {
                throw table.Mistake($"the step '{name}' leaves no rows: change or remove it");
            }
        }

        return table;
    }
}
