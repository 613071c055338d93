using System.Runtime.CompilerServices;
using static System.FormattableString;

namespace Harness.Methods;

/// <summary>The checks of input that every method shares.</summary>
internal static class Require
{
    /// <summary>At least <paramref name="minimum"/> rows, at least one column, and finite values only.</summary>
    public static void Rows(Matrix rows, int minimum, string what = "the data")
    {
        ArgumentNullException.ThrowIfNull(rows);
        if (rows.Rows < minimum)
        {
            throw new UnusableDataException(Invariant($"too few rows in {what}: it has {rows.Rows}, and this method needs at least {minimum}"));
        }

        if (rows.Columns == 0)
        {
            throw new UnusableDataException($"{what} has no columns: give at least one numeric column");
        }

        var bad = Array.FindIndex(rows.Values, value => !double.IsFinite(value));
        if (bad >= 0)
        {
            throw new UnusableDataException(Invariant(
                $"row {bad / rows.Columns + 1}, column {bad % rows.Columns + 1} of {what} is {rows.Values[bad]}: drop or fill such values first"));
        }
    }

    /// <summary>Finite rows, possibly none, of the width that a model was fitted on.</summary>
    public static void Queries(Matrix rows, int columns, string what = "the data to score")
    {
        Rows(rows, 0, what);
        if (rows.Columns != columns)
        {
            throw new UnusableDataException(Invariant($"{what} has {rows.Columns} columns where {columns} are expected: give the same columns"));
        }
    }

    /// <summary>A finite value of a stream.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void Value(double value)
    {
        if (!double.IsFinite(value))
        {
            throw new UnusableDataException("a value of the stream is not a finite number: drop or fill such values first");
        }
    }

    /// <summary>Two samples of the same width, each of at least <paramref name="minimum"/> rows.</summary>
    public static void Samples(Matrix baseline, Matrix recent, int minimum)
    {
        Rows(baseline, minimum, "the baseline");
        Rows(recent, minimum, "the recent sample");
        Queries(recent, baseline.Columns, "the recent sample");
    }
}
