namespace Harness.Common;

/// <summary>Numbers and lists as they stand in sentences.</summary>
internal static class Wording
{
    public static string Count(long count, string noun) => $"{count:N0} {noun}{(count == 1 ? "" : "s")}";

    /// <summary>The distinct items, cut off after <paramref name="most"/> with the number of the rest.</summary>
    public static string List(IEnumerable<string> items, int most = 6)
    {
        string[] all = [.. items.Distinct()];
        return all.Length <= most
            ? string.Join(", ", all)
            : $"{string.Join(", ", all[..(most - 1)])} and {all.Length - most + 1} more";
    }

    /// <summary>The same as part of a sentence, with "and" before the last.</summary>
    public static string Series(IEnumerable<string> items, int most = 6) =>
        items.Distinct().ToArray() is var all && all.Length <= most ? And(all) : List(all, most);

    /// <summary>Such as "a, b and c".</summary>
    public static string And(IReadOnlyList<string> items) =>
        items.Count > 1 ? $"{string.Join(", ", items.SkipLast(1))} and {items[^1]}" : string.Concat(items);

    /// <summary>The item if the condition holds, and else nothing: a part of a list that only some lists have.</summary>
    public static T[] If<T>(bool condition, T item) => condition ? [item] : [];

    /// <summary>Those that are there, as a paragraph; null if none is.</summary>
    public static string? Sentences(params string?[] sentences) =>
        string.Join(' ', sentences.OfType<string>()) is { Length: > 0 } paragraph ? paragraph : null;

    /// <summary>At least so many significant digits, with an exponent only for extremes.</summary>
    public static string Digits(double value, int digits)
    {
        if (value == 0 || !double.IsFinite(value))
        {
            return $"{value + 0.0}";
        }

        var magnitude = (int)Math.Floor(Math.Log10(Math.Abs(value)));
        return value.ToString(magnitude is < -7 or > 6
            ? $"0.{new string('#', digits - 1)}e0"
            : $"F{Math.Max(0, digits - 1 - magnitude)}");
    }

    public static string PValue(double p) => p < 0.0001 ? "p < 0.0001" : $"p = {Digits(p, 2)}";
}
