using System.Buffers;
using System.Text.Json;
using Harness.Methods;

namespace Harness.Experiments.External;

/// <summary>The calls of one trial, which all go to one process, so that it can keep a model or a stream between them.</summary>
internal sealed class Conversation(ExternalOptions options)
{
    private readonly DetectorProcess _process = DetectorProcess.ForThisThread(options);

    /// <summary>Makes a call whose answer says only that it is done.</summary>
    public void Tell(string call, Action<Utf8JsonWriter> write) => Ask(call, write, answer => answer);

    /// <summary>
    /// An answer that cannot be read ends the process: the real one may still follow, and would be taken for the next trial's.
    /// </summary>
    public T Ask<T>(string call, Action<Utf8JsonWriter> write, Func<JsonElement, T> read)
    {
        var line = _process.Exchange(Request(call, write), TimeSpan.FromSeconds(options.Timeout), Work.Cancellation);
        var answer = Parse(line);
        if (answer?.Field("error") is { } error)
        {
            throw new DetectorFailedException($"{error}");
        }

        try
        {
            return read(answer ?? throw new DetectorFailedException(
                $"it printed '{(line.Length > 80 ? line[..80] + "..." : line)}', which is no JSON object: "
                + "answer with one object a line, without NaN, and print all else to standard error"));
        }
        catch (DetectorFailedException)
        {
            _process.Dispose();
            throw;
        }
    }

    private static ReadOnlyMemory<byte> Request(string call, Action<Utf8JsonWriter> write)
    {
        var request = new ArrayBufferWriter<byte>();
        using (var writer = new Utf8JsonWriter(request))
        {
            writer.WriteStartObject();
            writer.WriteString("call", call);
            write(writer);
            writer.WriteEndObject();
        }

        request.Write("\n"u8);
        return request.WrittenMemory;
    }

    private static JsonElement? Parse(string line)
    {
        try
        {
            return JsonElement.Parse(line) is { ValueKind: JsonValueKind.Object } answer ? answer : null;
        }
        catch (JsonException)
        {
            return null;
        }
    }
}
