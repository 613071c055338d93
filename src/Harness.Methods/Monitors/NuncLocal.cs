using System.Runtime.CompilerServices;
using Harness.Methods.Declarations;
using Harness.Methods.Numerics;

namespace Harness.Methods.Monitors;

/// <summary>NUNC Local: seeks the split of the latest window at which the two sides' distribution functions differ most.</summary>
[Component("nunc-local", "Seeks a change of distribution inside a sliding window, by likelihood ratios at the window's quantiles.",
    Deterministic = true)]
[Citation(Nunc.Citation)]
[Assumption(Nunc.Sign)]
public sealed class NuncLocal : IMonitor
{
    /// <summary>Likelihoods are summed in whole multiples of this, so that sums are exact and equal splits tie exactly.</summary>
    private const double Unit = 1.0 / (1L << 32);

    private readonly NuncLocalOptions _options;
    private readonly QuantileRule? _rule;
    private readonly int _quantiles;
    private readonly int[] _splits;
    private readonly double _threshold;

    /// <summary>n ln n in units, for n from 0 to 2W, and the same from 2W down to 0.</summary>
    private readonly long[] _rising, _falling;

    /// <summary>Checks the options and tabulates the likelihood.</summary>
    public NuncLocal(NuncLocalOptions? options = null)
    {
        _options = Parameter.Checked(options ?? new());
        var window = _options.Window;
        _rule = _options.Quantiles.Count == 0 ? new(window, _options.K) : null;
        _quantiles = _rule?.Count ?? _options.Quantiles.Count;
        _splits = Splits(window, _options.MaxChecks ?? window);
        _threshold = _quantiles * _options.BetaFor(_quantiles, window - 1);
        _rising = [0, .. Enumerable.Range(1, 2 * window).Select(n => (long)Math.Round(n * Math.Log(n) / Unit))];
        _falling = [.. _rising.Reverse()];
    }

    /// <inheritdoc/>
    public IWatch Start(Rng random) => _options.Variant == NuncVariant.Package ? NuncPackage.Local(_options) : new Watch(this);

    /// <summary>The numbers of values left of each split that is tried: the middle and an even grid, in ascending order.</summary>
    internal static int[] Splits(int window, int checks) => checks == window
        ? [.. Enumerable.Range(1, window - 1)]
        : [.. Enumerable.Range(1, checks - 1).Select(i => (int)Math.Round((window % 2 == 0 ? 1 : 0.5) + (window - 2.0) * i / checks))
            .Append(window / 2).Distinct().Order()];

    /// <summary>Twice the log-likelihood of the first <paramref name="split"/> values and of the rest, in units.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private unsafe long Likelihood(int split, long* leftCounts, long* windowCounts, long* rising, long* falling)
    {
        var rest = _options.Window - split;
        long* leftAbove = falling + 2 * rest, rightAbove = falling + 2 * split;
        long left = -_quantiles * rising[2 * split], right = -_quantiles * rising[2 * rest];
        for (nint k = _quantiles - 1; k >= 0; k--)
        {
            var leftBelow = leftCounts[k];
            var rightBelow = windowCounts[k] - leftBelow;
            left += rising[leftBelow] + leftAbove[leftBelow];
            right += rising[rightBelow] + rightAbove[rightBelow];
        }

        return left + right;
    }

    private sealed class Watch : IWatch
    {
        private readonly NuncLocal _monitor;
        private readonly SlidingWindow _window;
        private readonly double[] _sorted;
        private readonly HalfCounts _left;
        private readonly long[] _windowCounts;

        public Watch(NuncLocal monitor)
        {
            (_monitor, _window, _sorted) = (monitor, new(monitor._options.Window), new double[monitor._options.Window]);
            (_left, _windowCounts) = (new(monitor._quantiles), new long[monitor._quantiles]);
            monitor._options.Quantiles.ToArray().CopyTo(_left.Quantiles);
        }

        public double Statistic { get; private set; } = double.NaN;

        public double Threshold => _monitor._threshold;

        public Alarm? Push(double value)
        {
            Require.Value(value);
            Replace(_window.Push(value), value);
            if (_window.Time < _sorted.Length)
            {
                return null;
            }

            _monitor._rule?.Apply(_sorted, _left.Quantiles);
            (var split, Statistic) = BestSplit();
            return Statistic >= Threshold ? new Alarm(_window.Time, _window.Time - _sorted.Length + split) : null;
        }

        /// <summary>One pass moves the values from the right side to the left, so that a window costs O(K W).</summary>
        [MethodImpl(MethodImplOptions.AggressiveOptimization)]
        private unsafe (int Split, double Statistic) BestSplit()
        {
            var values = _window.Values;
            _left.Reset(values);
            _left.Counts.CopyTo(_windowCounts);
            _left.Reset([]);
            fixed (long* left = _left.Counts, whole = _windowCounts, rising = _monitor._rising, falling = _monitor._falling)
            {
                var unsplit = _monitor.Likelihood(0, left, whole, rising, falling);
                var (moved, bestSplit, best) = (0, 0, long.MinValue);
                foreach (var split in _monitor._splits)
                {
                    while (moved < split)
                    {
                        _left.Add(values[moved++]);
                    }

                    var ratio = _monitor.Likelihood(split, left, whole, rising, falling) - unsplit;
                    (bestSplit, best) = ratio > best ? (split, ratio) : (bestSplit, best);
                }

                return (bestSplit, best * Unit);
            }
        }

        [MethodImpl(MethodImplOptions.AggressiveOptimization)]
        private void Replace(double leaving, double arriving)
        {
            var hole = _sorted.AsSpan().BinarySearch(leaving);
            for (; hole > 0 && _sorted[hole - 1] > arriving; hole--)
            {
                _sorted[hole] = _sorted[hole - 1];
            }

            for (; hole < _sorted.Length - 1 && _sorted[hole + 1] < arriving; hole++)
            {
                _sorted[hole] = _sorted[hole + 1];
            }

            _sorted[hole] = arriving;
        }
    }
}
