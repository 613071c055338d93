using Harness.Data;
using Harness.Experiments.Results;
using Harness.Methods.Monitors;

namespace Harness.Experiments.Protocols;

/// <summary>
/// Follows a monitor over one series, and draws the series with its changes, and the statistic against its threshold.
/// </summary>
internal sealed class StreamFigures(Series series, bool named)
{
    private const int Stretches = 250, MostVerticals = 200;

    private readonly List<double> _statistics = [];
    private IWatch? _firstWatch;
    private double _threshold = double.NaN;

    public void Observe(IWatch watch)
    {
        _statistics.Add(watch.Statistic);
        _firstWatch ??= watch;
        _threshold = watch.Threshold;
    }

    public IEnumerable<Exhibit> Exhibits(IReadOnlyList<Alarm> alarms)
    {
        var truth = Verticals("true change", series.Annotations.SelectMany(changes => changes).Select(change => (long)change));
        var raised = Verticals("alarm", alarms.Select(alarm => alarm.Time));
        yield return Figure("The series and its changes", named ? $"Series {series.Name}" : "Value",
            Outline("series", series.Values) with { Verbatim = true },
            truth, Verticals("estimate", alarms.Select(alarm => alarm.Changepoint)), raised);
        if (_statistics.Exists(double.IsFinite))
        {
            var threshold = new Layer(Mark.Horizontals, "threshold", [], double.IsFinite(_threshold) ? [Narrow(_threshold)] : []);
            yield return Figure(
                "The statistic against its threshold", "Statistic", Outline("statistic", _statistics), truth, threshold, raised);
        }

        if ((_firstWatch as ILongRunWatch)?.LongRunCdf() is [_, ..] cdf)
        {
            yield return new Description(
                $"The long-run distribution function at {(alarms.Count > 0 ? "the first alarm" : "the end")}",
                string.Join('\n', cdf.Order().Select(point => $"F({point.Quantile:G6}) = {point.Probability:F4}")));
        }
    }

    private static Figure Figure(string title, string axis, params Layer[] layers) =>
        new(title, "Time", axis, [.. layers.Where(layer => layer.X.Length + layer.Y.Length > 0)]);

    private static Layer Verticals(string name, IEnumerable<long> times) =>
        new(Mark.Verticals, name, [.. times.Distinct().Order().Take(MostVerticals).Select(time => (float)time)], []);

    /// <summary>The lowest and the highest value of each stretch, so that thinning hides no spike.</summary>
    private static Layer Outline(string name, IReadOnlyList<double> values)
    {
        int[] kept =
        [
            .. Enumerable.Range(0, values.Count).Where(i => double.IsFinite(values[i])).Chunk(values.Count / Stretches + 1)
                .SelectMany(stretch => new[] { stretch.MinBy(i => values[i]), stretch.MaxBy(i => values[i]) }.Distinct().Order()),
        ];
        return new(Mark.Line, name, Array.ConvertAll(kept, i => i + 1f), Array.ConvertAll(kept, i => Narrow(values[i])));
    }

    private static float Narrow(double value) => (float)Math.Clamp(value, float.MinValue, float.MaxValue);
}
