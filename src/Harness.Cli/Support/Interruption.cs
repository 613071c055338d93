using System.Runtime.InteropServices;

namespace Harness.Cli.Support;

/// <summary>
/// Turns the first Ctrl-C or SIGTERM into a cancellation, so that finished work is saved. A second one ends the program.
/// </summary>
internal sealed class Interruption : IDisposable
{
    private readonly CancellationTokenSource _source = new();
    private readonly PosixSignalRegistration[] _registrations;

    public Interruption() => _registrations = Array.ConvertAll([PosixSignal.SIGINT, PosixSignal.SIGTERM], signal =>
        PosixSignalRegistration.Create(signal, context =>
        {
            context.Cancel = !_source.IsCancellationRequested;
            _source.Cancel();
        }));

    public CancellationToken Token => _source.Token;

    public void Dispose()
    {
        Array.ForEach(_registrations, registration => registration.Dispose());
        _source.Dispose();
    }
}
