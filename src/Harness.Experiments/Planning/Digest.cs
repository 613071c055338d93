using System.Runtime.InteropServices;
using System.Security.Cryptography;
using System.Text;
using Harness.Data;
using Harness.Data.Catalog;

namespace Harness.Experiments.Planning;

/// <summary>A short SHA-256 of a sequence of parts.</summary>
internal sealed class Digest : IDisposable
{
    public const int Length = 24;

    private readonly IncrementalHash _hash = IncrementalHash.CreateHash(HashAlgorithmName.SHA256);

    public static string Of(params IEnumerable<string> parts)
    {
        using var digest = new Digest();
        foreach (var part in parts)
        {
            digest.Add(part);
        }

        return digest.Finish();
    }

    /// <summary>A hash of everything in a data set that a trial can see.</summary>
    public static string Of(DataSet data)
    {
        using var digest = new Digest();
        digest.Add(string.Join('\n', data.Columns));
        digest.Add<double>(data.Features.Values);
        digest.Add<int>(data.Labels);
        foreach (var series in data.Series)
        {
            digest.Add(series.Name);
            digest.Add<double>(series.Values);
            digest.Add(string.Concat(series.Annotations.Select(changes => $"[{string.Join(',', changes)}]")));
        }

        return digest.Finish();
    }

    public static string OfFile(string path)
    {
        using var file = File.OpenRead(path);
        return FileStore.Checksum(file);
    }

    public void Add(string text) => Add<byte>(Encoding.UTF8.GetBytes(text));

    public void Add<T>(ReadOnlySpan<T> values) where T : struct
    {
        _hash.AppendData(BitConverter.GetBytes(values.Length));
        _hash.AppendData(MemoryMarshal.AsBytes(values));
    }

    public string Finish() => Convert.ToHexStringLower(_hash.GetHashAndReset())[..Length];

    public void Dispose() => _hash.Dispose();
}
