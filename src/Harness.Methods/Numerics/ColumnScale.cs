namespace Harness.Methods.Numerics;

/// <summary>Each column's origin and unit. A constant column has the unit 0, and is only shifted.</summary>
internal sealed record ColumnScale(double[] Origins, double[] Units)
{
    /// <summary>Means and standard deviations (divisor n - 1).</summary>
    public static ColumnScale Standard(Matrix rows)
    {
        var (means, squares) = (new double[rows.Columns], new double[rows.Columns]);
        for (var i = 0; i < rows.Rows; i++)
        {
            // Welford's update, under which a constant column has a spread of exactly 0.
            var row = rows.Row(i);
            for (var j = 0; j < row.Length; j++)
            {
                var step = row[j] - means[j];
                means[j] += step / (i + 1);
                squares[j] += step * (row[j] - means[j]);
            }
        }

        return new(means, Array.ConvertAll(squares, sum => Math.Sqrt(sum / Math.Max(1, rows.Rows - 1))));
    }

    /// <summary>Minima and ranges.</summary>
    public static ColumnScale MinMax(Matrix rows)
    {
        var (low, high) = (rows.Row(0).ToArray(), rows.Row(0).ToArray());
        for (var i = 1; i < rows.Rows; i++)
        {
            var row = rows.Row(i);
            for (var j = 0; j < row.Length; j++)
            {
                (low[j], high[j]) = (Math.Min(low[j], row[j]), Math.Max(high[j], row[j]));
            }
        }

        return new(low, [.. high.Zip(low, (top, bottom) => top - bottom)]);
    }

    public Matrix Apply(Matrix rows)
    {
        var scaled = new Matrix(rows.Rows, rows.Columns);
        for (var i = 0; i < rows.Rows; i++)
        {
            var from = rows.Row(i);
            var to = scaled.Row(i);
            for (var j = 0; j < from.Length; j++)
            {
                to[j] = (from[j] - Origins[j]) / (Units[j] > 0 ? Units[j] : 1);
            }
        }

        return scaled;
    }
}
