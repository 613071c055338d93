using System.ComponentModel;
using System.Diagnostics;

namespace Harness.Experiments.External;

/// <summary>A running command. Each worker keeps one for each command, until it fails or the program ends.</summary>
internal sealed class DetectorProcess : IDisposable
{
    private const int MessagesKept = 3;

    private static readonly List<DetectorProcess> Running = [];

    private readonly ExternalOptions _options;
    private readonly Process _process;
    private readonly Queue<string> _messages = [];
    private Thread _owner = Thread.CurrentThread;

    static DetectorProcess() => AppDomain.CurrentDomain.ProcessExit += (_, _) =>
    {
        lock (Running)
        {
            Running.ToList().ForEach(process => process.Dispose());
        }
    };

    private DetectorProcess(ExternalOptions options)
    {
        _options = options;
        var folder = options.Folder ?? throw new InvalidOperationException("Commands have not been allowed.");
        var program = options.Command[0];
        var path = Path.GetFileName(program) == program ? program : Path.Combine(folder, program);
        var start = new ProcessStartInfo(path, options.Command.Skip(1))
        {
            WorkingDirectory = folder,
            RedirectStandardInput = true,
            RedirectStandardOutput = true,
            RedirectStandardError = true,
        };
        try
        {
            _process = Process.Start(start)!;
        }
        catch (Win32Exception error)
        {
            var cause = new Win32Exception(error.NativeErrorCode).Message;
            throw new DetectorFailedException($"'{program}' cannot be started ({cause}): "
                + "list the program and each argument apart, as in [python3, detector.py]");
        }

        _process.ErrorDataReceived += (_, line) => Remember(line.Data);
        _process.BeginErrorReadLine();
    }

    private bool IsFree => _owner == Thread.CurrentThread || !_owner.IsAlive;

    public static DetectorProcess ForThisThread(ExternalOptions options)
    {
        lock (Running)
        {
            Running.FindAll(process => process._process.HasExited && process.IsFree).ForEach(process => process.Dispose());
            var own = Running.Find(process => process.IsFree && process.Runs(options));
            if (own is null)
            {
                own = new(options);
                Running.Add(own);
            }

            own._owner = Thread.CurrentThread;
            return own;
        }
    }

    /// <summary>
    /// Sends one line and reads one. Whatever goes wrong ends the process, so that the next trial gets a new one.
    /// </summary>
    public string Exchange(ReadOnlyMemory<byte> request, TimeSpan timeout, CancellationToken cancellation)
    {
        string? answer = null;
        try
        {
            answer = ExchangeAsync(request).WaitAsync(timeout, cancellation).GetAwaiter().GetResult();
            return answer ?? throw new DetectorFailedException(LastWords());
        }
        catch (TimeoutException)
        {
            throw new TimeoutException($"the external detector gave no answer in {timeout.TotalSeconds} s: "
                + "flush its output after each line, or raise its 'timeout'");
        }
        finally
        {
            if (answer is null)
            {
                Dispose();
            }
        }
    }

    public void Dispose()
    {
        lock (Running)
        {
            if (Running.Remove(this))
            {
                _process.Kill(entireProcessTree: true);
                _process.Dispose();
            }
        }
    }

    private bool Runs(ExternalOptions options) =>
        _options.Folder == options.Folder && _options.Command.SequenceEqual(options.Command);

    private async Task<string?> ExchangeAsync(ReadOnlyMemory<byte> request)
    {
        try
        {
            await _process.StandardInput.BaseStream.WriteAsync(request);
            await _process.StandardInput.BaseStream.FlushAsync();
            return await _process.StandardOutput.ReadLineAsync();
        }
        catch (IOException)
        {
            return null;
        }
    }

    private void Remember(string? message)
    {
        lock (_messages)
        {
            if (!string.IsNullOrWhiteSpace(message))
            {
                _messages.Enqueue(message[..Math.Min(message.Length, 300)].Trim());
            }

            while (_messages.Count > MessagesKept)
            {
                _messages.Dequeue();
            }
        }
    }

    private string LastWords()
    {
        // This wait, unlike the plain one, also drains standard error.
        var ended = _process.WaitForExitAsync().Wait(TimeSpan.FromSeconds(2)) || _process.HasExited;
        lock (_messages)
        {
            return (ended ? $"it exited with code {_process.ExitCode}" : "it closed its output") + " before it answered"
                + (_messages.Count > 0 ? $": {string.Join(" | ", _messages)}" : "");
        }
    }
}
