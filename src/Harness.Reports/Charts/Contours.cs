namespace Harness.Reports.Charts;

/// <summary>Marching squares.</summary>
internal static class Contours
{
    private static readonly (int I, int J)[] Corners = [(0, 0), (1, 0), (1, 1), (0, 1), (0, 0)];

    /// <summary>The two ends of each segment along which the function, given at (xs[i], ys[j]) in place i * ys.Length + j, has this level.</summary>
    public static IEnumerable<(double X, double Y)[]> At(double level, double[] xs, double[] ys, double[] values)
    {
        var crossings = new List<(double X, double Y)>();
        for (var i = 0; i + 1 < xs.Length; i++)
        {
            for (var j = 0; j + 1 < ys.Length; j++)
            {
                for (var side = 0; side < 4; side++)
                {
                    var (i0, j0, i1, j1) = (i + Corners[side].I, j + Corners[side].J, i + Corners[side + 1].I, j + Corners[side + 1].J);
                    var (from, to) = (values[i0 * ys.Length + j0], values[i1 * ys.Length + j1]);
                    if (from > level != to > level)
                    {
                        var share = (level - from) / (to - from);
                        crossings.Add((double.Lerp(xs[i0], xs[i1], share), double.Lerp(ys[j0], ys[j1], share)));
                    }
                }
            }
        }

        // Each square is crossed an even number of times, so neighbours in the list pair up within their square.
        return crossings.Chunk(2);
    }
}
