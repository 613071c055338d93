namespace Harness.Results.Cells;

/// <summary>
/// What is known of a measure's values before any trial. It is declared here by stored metric, and not kept in results, so that
/// every result is judged by the same margins, whichever release or spec made it.
/// </summary>
/// <param name="Least">The lowest value that it can take.</param>
/// <param name="Most">The highest.</param>
internal sealed record MetricScale(double Least, double Most)
{
    private static readonly MetricScale Unknown = new(double.NegativeInfinity, double.PositiveInfinity);
    private static readonly MetricScale Positive = new(0, double.PositiveInfinity);
    private static readonly MetricScale Percent = new(0, 100) { AbsoluteMargin = 5 };
    private static readonly MetricScale Share = new(0, 1) { AbsoluteMargin = 0.05 };
    private static readonly MetricScale Score = new(0, 1) { AbsoluteMargin = 0.015 };

    /// <summary>The expected value for random scores or random labels, where it does not depend on the data.</summary>
    public double? Chance { get; private init; }

    private double AbsoluteMargin { get; init; }

    private double RelativeMargin { get; init; }

    public static MetricScale Of(Measure measure) => measure.Kind switch
    {
        MeasureKind.Rate => Percent,
        MeasureKind.Timing => measure.Metric == "fit_percent_of_seconds" ? Positive with { Most = 100 } : Positive,
        _ => measure.Metric switch
        {
            "auc" => Score with { Chance = 0.5 },
            "adjusted_rand" => Score with { Least = -1, Chance = 0 },
            "average_precision" or "f_measure" or "best_f_measure" or "f1" or "covering" or "precision" or "recall" => Score,
            "marginal_error" or "copula_error" or "p_value" => Share,
            "delay" or "run_length" or "location_error" or "alarm_time" => Positive with { RelativeMargin = 0.05 },
            "capped_delay" or "tested_run_length" or "achieved_run_length" => Positive with { RelativeMargin = 0.05 },
            "rounds" or "components" or "alarms" => Positive with { AbsoluteMargin = 1 },
            _ => Unknown,
        },
    };

    /// <summary>The largest difference from <paramref name="value"/> that does not matter; 0 if none is declared.</summary>
    public double Margin(double value) => AbsoluteMargin + RelativeMargin * Math.Abs(value);

    public double Clamp(double value) => Math.Clamp(value, Least, Most);
}
