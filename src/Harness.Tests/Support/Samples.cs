using Harness.Methods;
using MathNet.Numerics.Distributions;

namespace Harness.Tests.Support;

internal static class Samples
{
    public static Matrix Normal(int rows, int columns, Rng random, double mean = 0) =>
        Of(rows, columns, (_, _) => mean + random.NextNormal());

    public static Matrix Of(int rows, int columns, Func<int, int, double> value) =>
        new(rows, columns, [.. Enumerable.Range(0, rows * columns).Select(i => value(i / columns, i % columns))]);

    /// <summary>
    /// The count that a binomial variable exceeds less than once in a thousand: the bound of every test of a rate.
    /// </summary>
    public static int BinomialBound(int trials, double rate) =>
        Enumerable.Range(0, trials + 1).First(count => Binomial.CDF(rate, trials, count) >= 0.999);
}
