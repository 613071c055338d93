using Harness.Analysis.Estimates;

namespace Harness.Analysis.Verdicts;

/// <summary>One thing that must be true for a case of a claim to hold.</summary>
/// <param name="For">The p-value for its being true. Below 0.05, the 95% interval lies wholly on its side.</param>
/// <param name="Against">The p-value for its being false, before any correction.</param>
internal sealed record Condition(double For, double Against)
{
    /// <summary>What would settle it if neither p-value does.</summary>
    public string Remedy { get; init; } = "More repetitions would settle it, unless it is a borderline case.";

    /// <summary>A condition that keeps a case from holding, and cannot make it fail.</summary>
    public static Condition Unmet(string remedy) => new(1, 1) { Remedy = remedy };

    public static Condition Known(bool holds) => holds ? new(0, 1) : new(1, 0);

    /// <summary>From one-sided p-values, which are doubled to match a two-sided interval.</summary>
    public static Condition OfTails(double inFavour, double against) => new(Math.Min(1, 2 * inFavour), Math.Min(1, 2 * against));

    /// <summary>That a quantity is at least <paramref name="bound"/>.</summary>
    public static Condition AtLeast(Uncertain quantity, double bound) => quantity.Variance == 0
        ? Known(quantity.Value >= bound - Difference.RoundingError * Math.Max(1, Math.Abs(bound)))
        : OfTails(quantity.Above(bound), quantity.Below(bound));

    public static Condition AtMost(Uncertain quantity, double bound) => AtLeast(quantity.Times(-1), -bound);

    /// <summary>That a difference, taken with this sign, is at least <paramref name="bound"/>.</summary>
    public static Condition AtLeast(Difference difference, int sign, double bound) =>
        difference.IsExact ? AtLeast(difference.Uncertain.Times(sign), bound)
        : sign > 0 ? OfTails(difference.Above(bound), difference.Below(bound))
        : OfTails(difference.Below(-bound), difference.Above(-bound));

    /// <summary>
    /// That a difference has this sign. Without sampling error no test applies, and the difference must pass the margin instead.
    /// </summary>
    public static Condition Leads(Difference difference, int sign, double margin) =>
        !difference.IsExact ? AtLeast(difference, sign, 0)
        : difference.Value == 0 || Math.Abs(difference.Value) > margin ? Known(sign * difference.Value > 0)
        : Unmet("The values have no sampling error, and lie within the measure's margin: only more data sets would settle it.");
}
