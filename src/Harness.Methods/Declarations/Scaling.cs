using static System.FormattableString;

namespace Harness.Methods.Declarations;

/// <summary>How a component copes with many rows.</summary>
/// <param name="Subject">What messages call it.</param>
/// <param name="Growth">As <see cref="ComponentAttribute.Growth"/>.</param>
/// <param name="MaxRows">As <see cref="ComponentAttribute.MaxRows"/>.</param>
/// <param name="Alternative">As <see cref="ComponentAttribute.Alternative"/>.</param>
internal sealed record Scaling(string Subject, double Growth, int MaxRows, string? Alternative)
{
    /// <summary>Why it is not given so many rows, or null if it takes them.</summary>
    public string? TooLarge(long rows) => rows <= MaxRows
        ? null
        : Invariant($"{rows} rows are too many for {Subject}, whose limit is {MaxRows}: take a smaller sample")
            + (Alternative is null ? "" : $", or use {Alternative}");
}

/// <summary>An options record with values under which its component does not scale as its attribute declares.</summary>
internal interface IRescaling
{
    /// <summary>Null where the attribute holds.</summary>
    Scaling? Scaling { get; }
}
