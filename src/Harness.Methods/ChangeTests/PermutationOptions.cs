using Harness.Methods.Declarations;

namespace Harness.Methods.ChangeTests;

/// <summary>The options of a test that is calibrated by relabelling the pooled rows at random.</summary>
public record PermutationOptions : ICrossChecked
{
    /// <summary>The level.</summary>
    [Parameter("The level: the false-positive rate not to exceed.", Above = 0, Below = 1)]
    public double Alpha { get; init; } = 0.05;

    /// <summary>The number of random relabellings, B. The least possible p-value is 1 / (B + 1).</summary>
    [Parameter("Random relabellings; the least possible p-value is 1 / (permutations + 1).", Min = 1, Max = 100_000)]
    public int Permutations { get; init; } = 999;

    IEnumerable<string> ICrossChecked.Conflicts() => 1.0 / (Permutations + 1) <= Alpha ? [] : [FormattableString.Invariant(
        $"{Permutations} permutations can never reach the level {Alpha}: give at least {Math.Ceiling(1 / Alpha) - 1}, or raise alpha")];
}
