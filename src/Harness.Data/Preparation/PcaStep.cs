using Harness.Data.Tables;
using Harness.Methods;
using Harness.Methods.Declarations;
using Harness.Methods.Numerics;
using MathNet.Numerics.LinearAlgebra;

namespace Harness.Data.Preparation;

[Component("pca", "Centres the columns and projects them on the leading eigenvectors of their covariance.")]
internal sealed class PcaStep(PcaOptions options) : IStep
{
    public const int MaxColumns = 2000;

    public Table Apply(Table table, StepContext context)
    {
        var rows = table.ToMatrix();
        if (rows.Columns < options.Components || rows.Columns > MaxColumns)
        {
            throw table.Mistake($"'pca' needs {options.Components} to {MaxColumns} columns, and there are {rows.Columns}: " +
                (rows.Columns > MaxColumns ? "select fewer" : "ask for fewer components"));
        }

        var centred = (ColumnScale.Standard(rows) with { Units = new double[rows.Columns] }).Apply(rows);
        var scatter = Scatter(centred);
        table.CheckFinite(scatter.Values);
        var axes = LeadingAxes(scatter);
        var projected = new Matrix(rows.Rows, axes.Length);
        for (var i = 0; i < rows.Rows; i++)
        {
            var row = centred.Row(i);
            for (var k = 0; k < axes.Length; k++)
            {
                var sum = 0.0;
                for (var j = 0; j < row.Length; j++)
                {
                    sum += row[j] * axes[k][j];
                }

                projected[i, k] = sum;
            }
        }

        return table.WithFeatures(projected, [.. Enumerable.Range(1, axes.Length).Select(k => $"PC{k}")]);
    }

    private static Matrix Scatter(Matrix centred)
    {
        var scatter = new Matrix(centred.Columns, centred.Columns);
        for (var i = 0; i < centred.Rows; i++)
        {
            Work.Checkpoint();
            var row = centred.Row(i);
            for (var j = 0; j < row.Length; j++)
            {
                var sums = scatter.Row(j);
                for (var k = 0; k < row.Length; k++)
                {
                    sums[k] += row[j] * row[k];
                }
            }
        }

        return scatter;
    }

    /// <summary>An eigenvector's sign is arbitrary, so each is turned to make its largest coordinate positive.</summary>
    private double[][] LeadingAxes(Matrix scatter)
    {
        var ascending = CreateMatrix.Dense(scatter.Rows, scatter.Columns, scatter.Values).Evd(Symmetricity.Symmetric).EigenVectors;
        return
        [
            .. Enumerable.Range(1, options.Components).Select(k => ascending.Column(scatter.Columns - k))
                .Select(axis => (axis[axis.AbsoluteMaximumIndex()] < 0 ? -axis : axis).ToArray()),
        ];
    }
}

internal sealed record PcaOptions
{
    [Parameter("The number of components to keep.", Min = 1, Max = PcaStep.MaxColumns)]
    public required int Components { get; init; }
}
