using System.Collections.ObjectModel;
using System.Text;
using System.Text.Unicode;

namespace Harness.Data.Formats.Binary;

/// <summary>An R object: a vector of numbers, of strings or of further objects, or none of these.</summary>
internal sealed record RValue
{
    public static RValue Null { get; } = new();

    public double[]? Numbers { get; init; }

    public string?[]? Strings { get; init; }

    public RValue[]? Items { get; init; }

    public IReadOnlyDictionary<string, RValue> Attributes { get; init; } = ReadOnlyDictionary<string, RValue>.Empty;

    /// <summary>The length of a vector of numbers or strings; null for any other object.</summary>
    public int? Length => Numbers?.Length ?? Strings?.Length;

    public RValue this[string attribute] => Attributes.GetValueOrDefault(attribute, Null);

    public bool Is(string @class) => this["class"].Strings?.Contains(@class) == true;

    public IEnumerable<(string Name, RValue Value)> Members() => (Items ?? []).Select((item, i) =>
        (this["names"].Strings?.ElementAtOrDefault(i) is [_, ..] name ? name : $"{i + 1}", item));
}

/// <summary>
/// Parses R's serialization (versions 2 and 3, XDR), as "R Internals" describes it. It reads data, and never code.
/// </summary>
internal sealed class RParser(ByteReader reader, DataFile file)
{
    private const int MaxDepth = 64, HasAttributes = 1 << 9, HasTag = 1 << 10;

    private readonly List<RValue> _references = [];
    private long _cells;

    private enum Kind
    {
        Symbol = 1,
        Pairs = 2,
        String = 9,
        Logicals = 10,
        Integers = 13,
        Reals = 14,
        Strings = 16,
        List = 19,
        Pointer = 22,
        Alternative = 238,
        Null = 254,
        Reference = 255,
    }

    public RValue Parse()
    {
        var isXdr = reader.Take(2).Span.SequenceEqual("X\n"u8);
        var version = reader.Int32();
        if (!isXdr || version is not (2 or 3))
        {
            throw new InvalidDataException("it is not in R's binary format 2 or 3");
        }

        // The versions of the writer and the oldest reader, then in format 3 the writer's encoding.
        reader.Take(8);
        reader.Take(version == 3 ? reader.Int32() : 0);
        return Next(0);
    }

    private RValue Next(int depth) => Value(reader.Int32(), depth + 1);

    private RValue Value(int flags, int depth)
    {
        if (depth > MaxDepth)
        {
            throw file.Mistake($"its lists are nested more than {MaxDepth} deep: save the data frame alone");
        }

        var kind = (Kind)(flags & 0xFF);
        var value = kind switch
        {
            Kind.Null => RValue.Null,
            Kind.Reference => _references.ElementAtOrDefault((flags >>> 8 != 0 ? flags >>> 8 : reader.Int32()) - 1)
                ?? throw new InvalidDataException("it refers to an object that is not there"),
            Kind.Symbol => Remember(Next(depth)),
            Kind.Pairs => Pairs(flags, depth),
            Kind.String =>
                new() { Strings = [reader.Int32() is not -1 and var length ? Decode(reader.Take(length).Span) : null] },
            Kind.Logicals or Kind.Integers => new() { Numbers = Integers() },
            Kind.Reals => new() { Numbers = reader.Numbers(NumberType.Double, Length()) },
            Kind.Strings => new() { Strings = [.. Repeat(depth).Select(item => item.Strings?.FirstOrDefault())] },
            Kind.List => new() { Items = [.. Repeat(depth)] },
            Kind.Pointer => Pointer(depth),
            Kind.Alternative => Expand(Next(depth), Next(depth)) with { Attributes = Attributes(depth) },
            _ => throw file.Mistake(
                $"it holds an R object of type {(int)kind}, such as a function or a model: save the data frame alone"),
        };
        return kind is >= Kind.Logicals and <= Kind.Pointer && (flags & HasAttributes) != 0
            ? value with { Attributes = Attributes(depth) }
            : value;
    }

    private static string Decode(ReadOnlySpan<byte> text) =>
        (Utf8.IsValid(text) ? Encoding.UTF8 : Encoding.Latin1).GetString(text);

    private double[] Integers() =>
        Array.ConvertAll(reader.Numbers(NumberType.Int32, Length()), number => number == int.MinValue ? double.NaN : number);

    private int Length() => Counted(reader.Int32());

    private int Counted(int length)
    {
        _cells += length >= 0 ? length : throw new InvalidDataException("it states a negative length");
        Limits.CheckShape(file.Name, _cells, 1);
        return length;
    }

    private IEnumerable<RValue> Repeat(int depth)
    {
        for (var rest = Length(); rest > 0; rest--)
        {
            yield return Next(depth);
        }
    }

    private RValue Remember(RValue value)
    {
        _references.Add(value);
        return value;
    }

    private Dictionary<string, RValue> Attributes(int depth) =>
        Next(depth).Members().DistinctBy(member => member.Name).ToDictionary();

    /// <summary>A linked list, read in a loop so that its length does not count as depth.</summary>
    private RValue Pairs(int flags, int depth)
    {
        List<(string? Name, RValue Item)> pairs = [];
        for (; (Kind)(flags & 0xFF) == Kind.Pairs; flags = reader.Int32())
        {
            _ = (flags & HasAttributes) != 0 ? Next(depth) : null;
            pairs.Add(((flags & HasTag) != 0 ? Next(depth).Strings?.FirstOrDefault() : null, Next(depth)));
        }

        Value(flags, depth + 1);
        return new()
        {
            Items = [.. pairs.Select(pair => pair.Item)],
            Attributes = new Dictionary<string, RValue> { ["names"] = new() { Strings = [.. pairs.Select(pair => pair.Name)] } },
        };
    }

    /// <summary>data.table and readr leave a pointer among a data frame's attributes.</summary>
    private RValue Pointer(int depth)
    {
        Remember(RValue.Null);
        Next(depth);
        Next(depth);
        return RValue.Null;
    }

    /// <summary>Writes out the compact forms of vectors (ALTREP) that base R uses.</summary>
    private RValue Expand(RValue info, RValue state) => (info.Items?.FirstOrDefault()?.Strings?.FirstOrDefault(), state) switch
    {
        ("compact_intseq" or "compact_realseq", { Numbers: [var count, var start, var step] }) =>
            new() { Numbers = [.. Enumerable.Range(0, Counted((int)count)).Select(i => start + i * step)] },
        ("deferred_string", { Items: [{ Numbers: { } numbers }, ..] }) =>
            new() { Strings = [.. numbers.Select(number => double.IsNaN(number) ? null : $"{number}")] },
        (['w', 'r', 'a', 'p', ..], { Items: [var wrapped, ..] }) => wrapped,
        _ => throw file.Mistake("it holds a vector in a package's own form: save it with version = 2"),
    };
}
