using Harness.Methods;
using Harness.Methods.Numerics;

namespace Harness.Data.Changes;

/// <summary>A sample that stands for a large source where each instance must measure it anew.</summary>
internal static class Sketch
{
    private const int Rows = 2000;

    /// <summary>Up to 2000 rows, drawn without replacement, that are not all the same.</summary>
    public static Matrix Of(Matrix source, Rng random)
    {
        var sketch = source.Take(random.Permutation(source.Rows).AsSpan(0, Math.Min(Rows, source.Rows)));
        return ColumnScale.Standard(sketch).Units.Any(spread => spread > 0)
            ? sketch
            : throw new UnusableDataException(
                "this change needs rows that differ, and (nearly) all are the same: use another change");
    }
}
