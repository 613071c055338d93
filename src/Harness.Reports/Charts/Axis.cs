namespace Harness.Reports.Charts;

/// <summary>A scale fitted to its data: the range, and round values to mark.</summary>
internal sealed class Axis
{
    private const double Padding = 0.04;
    private const int MostTicks = 7;

    private readonly bool _log;
    private readonly double _low, _high;

    public Axis(Scale scale, IEnumerable<double> values)
    {
        _log = scale.Log && scale.Categories.Count == 0;
        if (scale.Categories.Count > 0)
        {
            (_low, _high) = (-0.5, scale.Categories.Count - 0.5);
            Ticks = [.. scale.Categories.Select((name, i) => ((double)i, name))];
            return;
        }

        double[] places = [.. values.Concat(scale.Includes).Where(Shows).Select(Place).DefaultIfEmpty()];
        var (least, most) = (places.Min(), places.Max());
        var flat = most - least <= 1e-9 * Math.Abs(most);
        var margin = flat ? _log || most == 0 ? 0.5 : Math.Abs(most) / 10 : Padding * (most - least);
        (_low, _high) = (least - margin, most + margin);
        double[] ticks = _log && LogTicks() is { Length: > 1 } decades ? decades
            : _log ? EvenTicks(Math.Pow(10, _low), Math.Pow(10, _high)) : EvenTicks(_low, _high);
        Ticks = [.. ticks.Select(tick => (tick, Label(tick)))];
    }

    public IReadOnlyList<(double Value, string Label)> Ticks { get; }

    public bool Shows(double value) => double.IsFinite(value) && (!_log || value > 0);

    /// <summary>From 0 at the low end to 1 at the high end. A value beyond an end is put there.</summary>
    public double Share(double value) => Shows(value) ? Math.Clamp((Place(value) - _low) / (_high - _low), 0, 1) : 0;

    private static double[] EvenTicks(double low, double high)
    {
        var unit = Math.Pow(10, Math.Floor(Math.Log10((high - low) / MostTicks)));
        var step = unit * new double[] { 1, 2, 5, 10 }.First(multiple => (high - low) / (multiple * unit) <= MostTicks);
        var first = Math.Ceiling(low / step);
        return [.. Enumerable.Range(0, MostTicks + 1).Select(i => (first + i) * step + 0.0).Where(tick => tick <= high)];
    }

    private static string Label(double tick) => Math.Abs(tick) switch
    {
        >= 1e9 or > 0 and < 1e-4 => $"{tick:0.######e0}",
        >= 1e6 => $"{tick / 1e6:0.######}M",
        >= 1e4 => $"{tick / 1e3:0.######}k",
        _ => $"{tick:0.#########}",
    };

    private double Place(double value) => _log ? Math.Log10(value) : value;

    private double[] LogTicks()
    {
        var (first, span) = ((int)Math.Floor(_low), _high - _low);
        var stride = (int)Math.Ceiling(span / MostTicks);
        double[] multiples = span < 2.4 ? [1, 2, 5] : [1];
        return
        [
            .. from power in Enumerable.Range(first, (int)span + 2)
               where power % stride == 0
               from multiple in multiples
               let tick = multiple * Math.Pow(10, power)
               where Place(tick) >= _low && Place(tick) <= _high
               select tick,
        ];
    }
}
