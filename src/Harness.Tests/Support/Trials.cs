using Harness.Data;
using Harness.Experiments.Protocols;

namespace Harness.Tests.Support;

internal static class Trials
{
    /// <summary>Runs a cell's first trial, the one that keeps exhibits, without a spec.</summary>
    public static Trial RunFirst(this IProtocol protocol, DataSet data, object detector)
    {
        var trial = new Trial
        {
            Data = data,
            Detector = detector,
            Repetition = 0,
            DataRandom = new(1),
            DetectorRandom = new(2),
            ScenarioRandom = new(3),
        };
        protocol.Run(trial);
        return trial;
    }

    public static double Metric(this Trial trial, string name) => trial.Metrics.Single(metric => metric.Key == name).Value;
}
