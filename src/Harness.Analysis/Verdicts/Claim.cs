using Harness.Common;
using Harness.Results.Cells;
using Harness.Results.Presentations;

namespace Harness.Analysis.Verdicts;

/// <summary>One case of a claim.</summary>
/// <param name="Name">Its factors' values; empty for a claim's only case.</param>
/// <param name="Found">What its trials show: reproduced, differs, inconclusive or not run.</param>
/// <param name="Evidence">The values, in words.</param>
internal sealed record ClaimCase(string Name, Verdict Found, string Evidence)
{
    /// <summary>It is part of a paper's claim, and some of its data is a stand-in for the paper's.</summary>
    public bool OnStandIn { get; init; }

    /// <summary>If it is inconclusive, what would settle it.</summary>
    public string? Remedy { get; init; }

    public Verdict Verdict => OnStandIn && Found != Verdict.NotRun ? Verdict.NotComparable : Found;
}

/// <summary>A claim with its verdict.</summary>
internal sealed record Claim(ClaimSpec Spec, IReadOnlyList<ClaimCase> Cases)
{
    /// <summary>The cells that it is about, its rivals' included.</summary>
    public IReadOnlyList<Cell> Cells { get; init; } = [];

    /// <summary>The stand-ins and subsets among its data.</summary>
    public IReadOnlyList<string> Substitutes { get; init; } = [];

    /// <summary>It is decided once enough cases hold, or so many fail that the rest cannot make up for them.</summary>
    public Verdict Verdict =>
        Count(Verdict.NotRun) == Cases.Count ? Verdict.NotRun
        : Count(Verdict.Reproduced) >= Needed ? Verdict.Reproduced
        : Cases.Count >= Needed && Cases.Count - Count(Verdict.Differs) < Needed ? Verdict.Differs
        : Count(Verdict.Reproduced) + Count(Verdict.Inconclusive) >= Needed ? Verdict.Inconclusive
        : Count(Verdict.NotComparable) > 0 ? Verdict.NotComparable
        : Verdict.NotRun;

    /// <summary>The verdict that it would get if stand-ins counted like the paper's data.</summary>
    public Verdict WithStandIns => (this with { Cases = [.. Cases.Select(one => one with { OnStandIn = false })] }).Verdict;

    /// <summary>What was found, in a few sentences.</summary>
    public string Outcome => Wording.Sentences(
        Cases switch
        {
            [] => "None of its cells was run.",
            [var only] => $"{only.Evidence}.",
            _ when Count(Verdict.NotComparable) == Cases.Count => null,
            _ => $"It is shown to hold in {Count(Verdict.Reproduced)} of "
                + Wording.Count(Cases.Count - Count(Verdict.NotComparable), "case")
                + (Spec.Cases is { } needed ? $", and needs {needed}." : "."),
        },
        Naming(Verdict.Differs, "It fails for"),
        Naming(Verdict.Inconclusive, "It is inconclusive for"),
        Naming(Verdict.NotRun, "It was not run for"),
        Verdict == Verdict.Inconclusive ? string.Join(' ', Cases.Select(one => one.Remedy).OfType<string>().Distinct()) : null,
        OnStandIns ?? OnSubstitutes)!;

    private int Needed => Spec.Cases ?? Cases.Count;

    /// <summary>They matter only to a paper's claim.</summary>
    private string? OnSubstitutes => Spec.Source is not null && Substitutes.Count > 0
        ? $"Its data includes stand-ins or subsets: {Wording.Series(Substitutes, 4)}."
        : null;

    private string? OnStandIns => Cases.Where(one => one.Verdict == Verdict.NotComparable).ToArray() switch
    {
        [] => null,
        [var only] when Cases.Count == 1 => "It rests on stand-in data, where it "
            + only.Found switch { Verdict.Reproduced => "holds.", Verdict.Differs => "fails.", _ => "is inconclusive." },
        var some => $"Of {Wording.Count(some.Length, "case")} on stand-in data, which do not count, it is shown to hold in "
            + $"{some.Count(one => one.Found == Verdict.Reproduced)}.",
    };

    private int Count(Verdict verdict) => Cases.Count(one => one.Verdict == verdict);

    private string? Naming(Verdict verdict, string lead) => Cases.Count > 1 && Count(verdict) > 0
        ? $"{lead} {Wording.Series(Cases.Where(one => one.Verdict == verdict).Select(one => one.Name.Replace(", ", " / ")), 5)}."
        : null;
}
