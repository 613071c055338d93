using System.Buffers.Binary;
using System.Numerics;
using System.Runtime.InteropServices;

namespace Harness.Data.Formats.Binary;

/// <summary>A stored number's kind, in NumPy's letters (f, i, u or b), and its size in bytes.</summary>
internal readonly record struct NumberType(char Kind, int Size)
{
    public static NumberType Int32 { get; } = new('i', 4);

    public static NumberType Double { get; } = new('f', 8);

    public bool IsKnown => this is ('f', 2 or 4 or 8) or ('i' or 'u', 1 or 2 or 4 or 8) or ('b', 1);
}

/// <summary>Reads stored values, and checks each length that a file states against the bytes that are there.</summary>
internal sealed class ByteReader(ReadOnlyMemory<byte> bytes, bool bigEndian)
{
    private ReadOnlyMemory<byte> _rest = bytes;

    public int Remaining => _rest.Length;

    public ReadOnlyMemory<byte> Take(long count)
    {
        var taken = count >= 0 && count <= Remaining ? _rest[..(int)count] : throw new EndOfStreamException("it ends too soon");
        _rest = _rest[(int)count..];
        return taken;
    }

    public int Int32() =>
        bigEndian ? BinaryPrimitives.ReadInt32BigEndian(Take(4).Span) : BinaryPrimitives.ReadInt32LittleEndian(Take(4).Span);

    public double[] Numbers(NumberType type, long count)
    {
        var stored = Take(count * type.Size).Span;
        if (bigEndian == BitConverter.IsLittleEndian)
        {
            var swapped = stored.ToArray();
            for (var at = 0; at < swapped.Length; at += type.Size)
            {
                swapped.AsSpan(at, type.Size).Reverse();
            }

            stored = swapped;
        }

        return type switch
        {
            ('f', 8) => Widen<double>(stored),
            ('f', 4) => Widen<float>(stored),
            ('f', _) => Widen<Half>(stored),
            ('i', 8) => Widen<long>(stored),
            ('i', 4) => Widen<int>(stored),
            ('i', 2) => Widen<short>(stored),
            ('i', _) => Widen<sbyte>(stored),
            (_, 8) => Widen<ulong>(stored),
            (_, 4) => Widen<uint>(stored),
            (_, 2) => Widen<ushort>(stored),
            _ => Widen<byte>(stored),
        };
    }

    private static double[] Widen<T>(ReadOnlySpan<byte> stored) where T : struct, INumberBase<T>
    {
        var values = MemoryMarshal.Cast<byte, T>(stored);
        var numbers = new double[values.Length];
        for (var i = 0; i < numbers.Length; i++)
        {
            numbers[i] = double.CreateTruncating(values[i]);
        }

        return numbers;
    }
}
