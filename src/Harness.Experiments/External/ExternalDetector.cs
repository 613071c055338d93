using System.Text.Json;
using Harness.Methods;
using Harness.Methods.ChangeTests;
using Harness.Methods.Clusterers;
using Harness.Methods.Declarations;
using Harness.Methods.Monitors;
using Harness.Methods.Scorers;

namespace Harness.Experiments.External;

/// <summary>Any of the four roles, played by another program; docs/extending.md gives the protocol.</summary>
[Component("external", "Runs a program of your own as a change test, scorer, clusterer or monitor. It needs --allow-commands.")]
internal sealed class ExternalDetector(ExternalOptions options) : IChangeTest, IScorer, IClusterer, IMonitor
{
    public double Alpha => options.Alpha;

    public ChangeResult Test(Matrix baseline, Matrix recent, Rng random) => new Conversation(options).Ask("test", request =>
    {
        WriteOpening(request, random);
        request.WriteNumber("alpha", Alpha);
        request.WriteRows("baseline", baseline);
        request.WriteRows("recent", recent);
    }, ReadTest);

    public IScoreModel Fit(Matrix rows, Rng random)
    {
        var conversation = new Conversation(options);
        conversation.Tell("fit", request =>
        {
            WriteOpening(request, random);
            request.WriteRows("rows", rows);
        });
        return new Model(conversation);
    }

    public Clustering Cluster(Matrix rows, Rng random, int defaultClusters = 2) =>
        new Conversation(options).Ask("cluster", request =>
        {
            WriteOpening(request, random);
            request.WriteNumber("clusters", defaultClusters);
            request.WriteRows("rows", rows);
        }, answer => ReadClustering(answer, rows.Rows));

    public IWatch Start(Rng random)
    {
        var conversation = new Conversation(options);
        conversation.Tell("start", request => WriteOpening(request, random));
        return new Watch(conversation);
    }

    private static Clustering ReadClustering(JsonElement answer, int rows)
    {
        // Any numbers may name the clusters, such as -1 for noise.
        var labels = answer.Numbers("labels", rows);
        var places = labels.Distinct().Order().Index().ToDictionary(label => label.Item, label => label.Index);
        return new(Array.ConvertAll(labels, label => places[label]), (int)(answer.OptionalNumber("rounds") ?? 1));
    }

    private ChangeResult ReadTest(JsonElement answer)
    {
        var pValue = answer.Number("p_value");
        return pValue is >= 0 and <= 1
            ? new(answer.OptionalNumber("statistic") ?? double.NaN, pValue, answer.OptionalTruth("change") ?? pValue <= Alpha)
            : throw new DetectorFailedException($"its 'p_value' is {pValue}: it must lie from 0 to 1");
    }

    /// <summary>The fields of a trial's first call.</summary>
    private void WriteOpening(Utf8JsonWriter request, Rng random)
    {
        request.WriteNumber("seed", random.NextIndex(int.MaxValue));
        request.WriteNumber("timeout", options.Timeout);
        request.WriteParameters("parameters", options.Parameters);
    }

    private sealed class Model(Conversation conversation) : IScoreModel
    {
        public double[] Score(Matrix rows) => Ask(rows, fitted: false);

        public double[] ScoreFitted(Matrix rows) => Ask(rows, fitted: true);

        private double[] Ask(Matrix rows, bool fitted) => conversation.Ask("score", request =>
        {
            request.WriteBoolean("fitted", fitted);
            request.WriteRows("rows", rows);
        }, answer => answer.Numbers("scores", rows.Rows));
    }

    private sealed class Watch(Conversation conversation) : IWatch
    {
        private long _time;

        public double Statistic { get; private set; } = double.NaN;

        public double Threshold { get; private set; } = double.NaN;

        public Alarm? Push(double value) => conversation.Ask("push", request => request.WriteNumber("value", value), Read);

        private Alarm? Read(JsonElement answer)
        {
            Statistic = answer.OptionalNumber("statistic") ?? double.NaN;
            Threshold = answer.OptionalNumber("threshold") ?? double.NaN;
            _time++;
            var alarm = answer.OptionalTruth("alarm")
                ?? throw new DetectorFailedException("its answer lacks 'alarm': give true or false");
            if (!alarm)
            {
                return null;
            }

            var changepoint = answer.OptionalNumber("changepoint") ?? _time - 1;
            return changepoint >= 0 && changepoint <= _time
                ? new(_time, (long)changepoint)
                : throw new DetectorFailedException(
                    $"its 'changepoint' is {changepoint} after {_time} values: count from the last 'start'");
        }
    }
}

/// <summary>An external detector crashed, or broke the protocol.</summary>
internal sealed class DetectorFailedException(string message) : Exception($"the external detector failed: {message}");
