namespace Harness.Methods.Monitors;

/// <summary>A monitor whose watches know the stream's long-run distribution.</summary>
public interface ILongRunMonitor : IMonitor
{
    /// <inheritdoc cref="IMonitor.Start"/>
    new ILongRunWatch Start(Rng random);

    IWatch IMonitor.Start(Rng random) => Start(random);
}

/// <summary>A watch that sums up the values before its window as a distribution function.</summary>
public interface ILongRunWatch : IWatch
{
    /// <summary>The long-run distribution function (z) at each quantile; empty until a value has left the window.</summary>
    IReadOnlyList<(double Quantile, double Probability)> LongRunCdf();
}
