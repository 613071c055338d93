using Harness.Methods.Declarations;

namespace Harness.Methods.Monitors;

/// <summary>The baseline that any monitor should beat, and that F1 and covering rate surprisingly well.</summary>
[Component("never", "Raises no alarm; the baseline for F1 and covering.", Deterministic = true)]
internal sealed class NeverAlarm : IMonitor
{
    public IWatch Start(Rng random) => new Watch();

    private sealed class Watch : IWatch
    {
        public double Statistic => double.NaN;

        public double Threshold => double.PositiveInfinity;

        public Alarm? Push(double value)
        {
            Require.Value(value);
            return null;
        }
    }
}
