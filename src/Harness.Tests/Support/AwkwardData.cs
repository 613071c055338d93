using Harness.Methods;

namespace Harness.Tests.Support;

/// <summary>Data that trips methods up, each under a name that a failure shows.</summary>
internal static class AwkwardData
{
    /// <summary>Every method must answer.</summary>
    public static IEnumerable<(string Name, Matrix Rows)> Usable
    {
        get
        {
            var random = new Rng(11);
            var normal = Samples.Normal(80, 2, random);
            yield return ("one column", Samples.Normal(80, 1, random));
            yield return ("a constant column", Samples.Of(80, 2, (i, j) => j == 0 ? 5 : normal[i, j]));
            yield return ("one column twice another", Samples.Of(80, 2, (i, j) => (j + 1) * normal[i, 0]));
            yield return ("200 rows from 0, 1 and 2", Samples.Of(200, 2, (_, _) => random.NextIndex(3)));
            yield return ("50 copies of a row", Samples.Of(80, 2, (i, j) => normal[Math.Max(i, 49), j]));
            yield return ("a large offset", Samples.Of(80, 2, (i, j) => 1e9 + normal[i, j]));
            yield return ("units far apart", Samples.Of(80, 2, (i, j) => (j == 0 ? 1e-9 : 1e9) * normal[i, j]));
        }
    }

    /// <summary>A method may answer or refuse.</summary>
    public static IEnumerable<(string Name, Matrix Rows)> Degenerate =>
    [
        ("one row", Samples.Normal(1, 3, new(12))),
        ("two rows", Samples.Normal(2, 3, new(12))),
        ("5 rows of 100 columns", Samples.Normal(5, 100, new(12))),
        ("all rows alike", Samples.Of(70, 2, (_, _) => 3)),
    ];

    /// <summary>Every method must refuse.</summary>
    public static IEnumerable<(string Name, Matrix Rows)> Unusable =>
    [
        ("no rows", new(0, 3)),
        ("no columns", new(70, 0)),
        ("a gap", Samples.Of(70, 2, (i, j) => i == 40 ? double.NaN : i + j)),
        ("an infinity", Samples.Of(70, 2, (i, j) => i == 40 ? double.PositiveInfinity : i + j)),
    ];
}
