using Harness.Data.Formats;
using Harness.Data.Tables;
using Harness.Methods.Declarations;
using Harness.Methods.Numerics;
using Harness.Methods.Numerics.Distances;

namespace Harness.Data.Preparation;

[Component("bump-up",
    "Replaces a small data set by many new rows, each the mean of a random row and draws from its nearest neighbours.")]
[Citation(Papers.DensityTest)]
[Assumption(
    "Bump-up enlarges a small data set with averages of neighbouring rows. It finds neighbours by Euclidean distance, does not "
    + "count a row among its own, and keeps none of the original rows.")]
internal sealed class BumpUpStep(BumpUpOptions options) : IStep
{
    public Table Apply(Table table, StepContext context)
    {
        var rows = table.ToMatrix();
        var count = options.Neighbors;
        var random = context.Random;
        if (rows.Rows <= count)
        {
            throw table.Mistake(
                $"'bump-up' needs more rows than its {count} neighbours, and there are {rows.Rows}: lower 'neighbors'");
        }

        Limits.CheckShape(table.Source, options.Size, table.Columns.Count);
        var neighbors = new NearestNeighbors(rows).OfRows(count);
        var centres = random.Indices(rows.Rows, options.Size);
        var means = rows.Take(centres);
        for (var i = 0; i < centres.Length; i++)
        {
            // Averaging offsets from the centre keeps a value that all the rows share exact.
            var centre = rows.Row(centres[i]);
            var mean = means.Row(i);
            for (var draw = 0; draw < count; draw++)
            {
                var neighbor = rows.Row(neighbors.Indices(centres[i])[random.NextIndex(count)]);
                for (var j = 0; j < mean.Length; j++)
                {
                    mean[j] += (neighbor[j] - centre[j]) / (count + 1);
                }
            }
        }

        return table.Take(centres).WithFeatures(means) with { SourceRows = null };
    }
}

internal sealed record BumpUpOptions
{
    [Parameter("The number of rows to make.", Min = 1)]
    public int Size { get; init; } = 20_000;

    [Parameter("The number of nearest neighbours, and of draws from them with replacement.", Min = 1, Max = 1000)]
    public int Neighbors { get; init; } = 5;
}
