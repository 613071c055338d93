using System.Buffers;
using System.Text.Json;
using Harness.Methods;

namespace Harness.Experiments.External;

/// <summary>The calls of one trial, which all go to one process, so that it can keep a model or a stream between them.</summary>
internal sealed class Conversation(ExternalOptions options)
{
    private readonly DetectorProcess _process = DetectorProcess.ForThisThread(options);

    public JsonElement Ask(string call, Action<Utf8JsonWriter> write)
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
        var line = _process.Exchange(request.WrittenMemory, TimeSpan.FromSeconds(options.Timeout), Work.Cancellation);
        if (Parse(line) is not { ValueKind: JsonValueKind.Object } answer)
        {
            // Its real answer may still follow, and would be taken for the next request's.
            _process.Dispose();
            throw new DetectorFailedException($"it printed '{(line.Length > 80 ? line[..80] + "..." : line)}', which is no JSON object: "
                + "answer with one object a line, without NaN, and print all else to standard error");
        }

        return answer.TryGetProperty("error", out var error) && error.ValueKind != JsonValueKind.Null ? throw new DetectorFailedException($"{error}") : answer;
    }

    private static JsonElement? Parse(string line)
    {
        try
        {
            return JsonElement.Parse(line);
        }
        catch (JsonException)
        {
            return null;
        }
    }
}
