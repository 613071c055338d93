using System.Runtime.CompilerServices;
using Harness.Methods.Numerics;

namespace Harness.Methods.Monitors;

/// <summary>A watch that sums up the values before its window as a distribution function.</summary>
public interface ILongRunWatch : IWatch
{
    /// <summary>The long-run distribution function (z) at each quantile; empty until a value has left the window.</summary>
    IReadOnlyList<(double Quantile, double Probability)> LongRunCdf();
}

/// <summary>
/// The statistic is twice L(history) + L(window) - L(all values). The history is what all values were W steps ago, so its likelihood
/// is remembered and not computed again.
/// </summary>
internal sealed class LongRunWatch : ILongRunWatch
{
    private readonly int _length;
    private readonly QuantileRule? _rule;
    private readonly SlidingWindow _window, _pastLikelihoods;
    private readonly HalfCounts _inWindow, _inAll;

    /// <summary>Twice the window's log-likelihood at one quantile, for each half count.</summary>
    private readonly double[] _windowLikelihood;

    public LongRunWatch(NuncOptions options, int? count, IReadOnlyList<double> given)
    {
        (_length, _window, _pastLikelihoods) = (options.Window, new(options.Window), new(options.Window));
        _rule = given.Count == 0 ? new(_length, count) : null;
        var quantiles = _rule?.Count ?? given.Count;
        (_inWindow, _inAll) = (new(quantiles), new(quantiles));
        given.ToArray().CopyTo(_inAll.Quantiles);
        Threshold = quantiles * options.BetaFor(quantiles, 1);
        _windowLikelihood = [.. Enumerable.Range(0, 2 * _length + 1).Select(below => Term(below) + Term(2 * _length - below))];

        double Term(int halves) => halves == 0 ? 0 : halves * Math.Log(halves / (2.0 * _length));
    }

    public double Statistic { get; private set; } = double.NaN;

    public double Threshold { get; }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public Alarm? Push(double value)
    {
        Require.Value(value);
        var leaving = _window.Push(value);
        var time = _window.Time;
        if (time <= _length)
        {
            if (time == _length)
            {
                CountFirstWindow();
            }

            return null;
        }

        _inAll.Add(value);
        _inWindow.Add(value);
        _inWindow.Remove(leaving);
        var (all, window) = (_inAll.Likelihood(time), 0.0);
        foreach (var count in _inWindow.Counts)
        {
            window += _windowLikelihood[count];
        }

        Statistic = _pastLikelihoods.Push(all) - all + window;
        return Statistic >= Threshold ? new Alarm(time, time - _length) : null;
    }

    public IReadOnlyList<(double Quantile, double Probability)> LongRunCdf() =>
    [
        .. Enumerable.Range(0, _window.Time > _length ? _inAll.Counts.Length : 0)
            .Select(k => (_inAll.Quantiles[k], (_inAll.Counts[k] - _inWindow.Counts[k]) / (2.0 * (_window.Time - _length)))),
    ];

    private void CountFirstWindow()
    {
        _rule?.Apply([.. _window.Values.ToArray().Order()], _inAll.Quantiles);
        _inAll.Quantiles.CopyTo(_inWindow.Quantiles);
        _inWindow.Reset(_window.Values);
        for (var i = 0; i < _length; i++)
        {
            _inAll.Add(_window.Values[i]);
            _pastLikelihoods.Push(_inAll.Likelihood(i + 1));
        }
    }
}
