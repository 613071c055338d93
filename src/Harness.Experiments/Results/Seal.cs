using System.Buffers.Binary;
using System.Security.Cryptography;
using System.Text;

namespace Harness.Experiments.Results;

/// <summary>
/// A SHA-256 sum that stands, as text, in the footer of the Parquet file that it covers. It is the sum of all the other bytes.
/// </summary>
internal static class Seal
{
    private const int Length = 2 * SHA256.HashSizeInBytes;

    /// <summary>A Parquet file ends with the length of its footer and four magic bytes.</summary>
    private const int TrailerBytes = 8;

    /// <summary>Text to write in the sum's place, which no other part of the file can hold by chance.</summary>
    public static string Placeholder() => RandomNumberGenerator.GetHexString(Length);

    /// <summary>Puts the sum of a finished file in the place of <paramref name="placeholder"/>.</summary>
    public static void Apply(Stream file, string placeholder)
    {
        var place = PlaceOf(file, placeholder);
        var sum = SumAround(file, place);
        file.Position = place;
        file.Write(Encoding.ASCII.GetBytes(sum));
    }

    public static bool Holds(Stream file, string stated) =>
        stated.Length == Length && SumAround(file, PlaceOf(file, stated)) == stated;

    private static long PlaceOf(Stream file, string text)
    {
        var trailer = new byte[TrailerBytes];
        file.Position = file.Length - TrailerBytes;
        file.ReadExactly(trailer);
        var footer = new byte[BinaryPrimitives.ReadInt32LittleEndian(trailer)];
        var start = file.Position = file.Length - TrailerBytes - footer.Length;
        file.ReadExactly(footer);
        return start + footer.AsSpan().LastIndexOf(Encoding.UTF8.GetBytes(text));
    }

    private static string SumAround(Stream file, long place)
    {
        using var hash = IncrementalHash.CreateHash(HashAlgorithmName.SHA256);
        var buffer = new byte[1 << 16];
        foreach (var (start, end) in new[] { (0, place), (place + Length, file.Length) })
        {
            for (file.Position = start; file.Position < end;)
            {
                var part = buffer.AsSpan(0, (int)Math.Min(buffer.Length, end - file.Position));
                file.ReadExactly(part);
                hash.AppendData(part);
            }
        }

        return Convert.ToHexStringLower(hash.GetHashAndReset());
    }
}
