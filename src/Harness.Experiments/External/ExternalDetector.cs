using System.Text.Json;
using Harness.Data;
using Harness.Experiments.Planning;
using Harness.Methods;
using Harness.Methods.ChangeTests;
using Harness.Methods.Clusterers;
using Harness.Methods.Declarations;
using Harness.Methods.Monitors;
using Harness.Methods.Scorers;

namespace Harness.Experiments.External;

internal sealed record ExternalOptions : ICrossChecked
{
    [Parameter("The program and its arguments, as a list. It runs in the spec's folder, without a shell.")]
    public required IReadOnlyList<string> Command { get; init; }

    [Parameter("Passed on to the program; numbers, true and false arrive as such.")]
    public IReadOnlyDictionary<string, string> Parameters { get; init; } = new Dictionary<string, string>();

    [Parameter("The level, for a change test.", Above = 0, Below = 1)]
    public double Alpha { get; init; } = 0.05;

    [Parameter("The seconds that one answer may take, after which the program is killed.", Above = 0, Max = 1e6)]
    public double Timeout { get; init; } = 600;

    /// <summary>Where the command runs. No spec can set it: it stays null until the user allows commands.</summary>
    public string? Folder { get; init; }

    /// <summary>The detector, allowed to run its command in <paramref name="folder"/> if it has one.</summary>
    public static T Permit<T>(T detector, string folder, bool allowed, Place? place) where T : Configured => detector.Options switch
    {
        ExternalOptions options when allowed => (T)((Configured)detector with { Options = options with { Folder = Path.GetFullPath(Path.Combine(".", folder)) } }),
        ExternalOptions options => throw new InputException(place, $"this runs the command '{string.Join(' ', options.Command)}': if you trust it, add --allow-commands"),
        _ => detector,
    };

    /// <summary>A hash of each file that the command names, so that an edited script has its trials computed again.</summary>
    public IEnumerable<string> FileHashes() => Command.Select(word => Path.Combine(Folder ?? "", word)).Where(File.Exists).Select(Digest.OfFile);

    public IEnumerable<string> Conflicts() => Command is [{ Length: > 0 }, ..] ? [] : ["'command' is empty: list the program and its arguments"];
}

/// <summary>Any of the four roles, played by another program; docs/extending.md gives the protocol.</summary>
[Component("external", "Runs a program of your own as a change test, scorer, clusterer or monitor. It needs --allow-commands.")]
internal sealed class ExternalDetector(ExternalOptions options) : IChangeTest, IScorer, IClusterer, IMonitor
{
    public double Alpha => options.Alpha;

    public ChangeResult Test(Matrix baseline, Matrix recent, Rng random)
    {
        var answer = Open("test", random, request =>
        {
            request.WriteNumber("alpha", Alpha);
            request.WriteRows("baseline", baseline);
            request.WriteRows("recent", recent);
        }).Answer;
        var pValue = answer.Number("p_value");
        return pValue is >= 0 and <= 1
            ? new(answer.OptionalNumber("statistic") ?? double.NaN, pValue, answer.OptionalTruth("change") ?? pValue <= Alpha)
            : throw new DetectorFailedException($"its 'p_value' is {pValue}: it must lie from 0 to 1");
    }

    public IScoreModel Fit(Matrix rows, Rng random) => new Model(Open("fit", random, request => request.WriteRows("rows", rows)).Conversation);

    public Clustering Cluster(Matrix rows, Rng random, int defaultClusters = 2)
    {
        var answer = Open("cluster", random, request =>
        {
            request.WriteNumber("clusters", defaultClusters);
            request.WriteRows("rows", rows);
        }).Answer;

        // Any numbers may name the clusters, such as -1 for noise.
        var labels = answer.Numbers("labels", rows.Rows);
        var places = labels.Distinct().Order().Index().ToDictionary(label => label.Item, label => label.Index);
        return new(Array.ConvertAll(labels, label => places[label]), (int)(answer.OptionalNumber("rounds") ?? 1));
    }

    public IWatch Start(Rng random) => new Watch(Open("start", random, _ => { }).Conversation);

    private (Conversation Conversation, JsonElement Answer) Open(string call, Rng random, Action<Utf8JsonWriter> write)
    {
        var conversation = new Conversation(options);
        return (conversation, conversation.Ask(call, request =>
        {
            request.WriteNumber("seed", random.NextIndex(int.MaxValue));
            request.WriteNumber("timeout", options.Timeout);
            request.WriteParameters("parameters", options.Parameters);
            write(request);
        }));
    }

    private sealed class Model(Conversation conversation) : IScoreModel
    {
        public double[] Score(Matrix rows) => Ask(rows, fitted: false);

        public double[] ScoreFitted(Matrix rows) => Ask(rows, fitted: true);

        private double[] Ask(Matrix rows, bool fitted) => conversation.Ask("score", request =>
        {
            request.WriteBoolean("fitted", fitted);
            request.WriteRows("rows", rows);
        }).Numbers("scores", rows.Rows);
    }

    private sealed class Watch(Conversation conversation) : IWatch
    {
        private long _time;

        public double Statistic { get; private set; } = double.NaN;

        public double Threshold { get; private set; } = double.NaN;

        public Alarm? Push(double value)
        {
            var answer = conversation.Ask("push", request => request.WriteNumber("value", value));
            (Statistic, Threshold) = (answer.OptionalNumber("statistic") ?? double.NaN, answer.OptionalNumber("threshold") ?? double.NaN);
            _time++;
            if (!(answer.OptionalTruth("alarm") ?? throw new DetectorFailedException("its answer lacks 'alarm': give true or false")))
            {
                return null;
            }

            var changepoint = answer.OptionalNumber("changepoint") ?? _time - 1;
            return changepoint >= 0 && changepoint <= _time
                ? new(_time, (long)changepoint)
                : throw new DetectorFailedException($"its 'changepoint' is {changepoint} after {_time} values: count from the last 'start'");
        }
    }
}

/// <summary>An external detector crashed, or broke the protocol.</summary>
internal sealed class DetectorFailedException(string message) : Exception($"the external detector failed: {message}");
