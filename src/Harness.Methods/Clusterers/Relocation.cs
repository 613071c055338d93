namespace Harness.Methods.Clusterers;

/// <summary>The loop that K-means and K-mass share: model each group, then give each row to the group that it fits best.</summary>
internal static class Relocation
{
    /// <summary>Models one group, and returns how badly each of all the rows fits it.</summary>
    public delegate double[] Misfit(Matrix group);

    /// <summary>Cuts the rows, taken in the order that <paramref name="order"/> gives, into equal groups, and lets them settle.</summary>
    public static Clustering Run(Matrix rows, RelocationOptions options, int defaultClusters, Func<int[]> order, Misfit misfit)
    {
        ArgumentOutOfRangeException.ThrowIfNegativeOrZero(defaultClusters);
        var clusters = options.Clusters ?? defaultClusters;
        Require.Rows(rows, clusters);
        var labels = new int[rows.Rows];
        foreach (var (place, row) in order().Index())
        {
            labels[row] = (int)((long)place * clusters / rows.Rows);
        }

        for (var round = 1; ; round++)
        {
            var next = Reassign(rows, labels, clusters, misfit);
            var kept = Enumerable.Range(0, rows.Rows).Count(row => next[row] == labels[row]);
            if ((double)kept / rows.Rows >= options.Agreement || round == options.MaxRounds)
            {
                return new(next, round);
            }

            labels = next;
        }
    }

    private static int[] Reassign(Matrix rows, int[] labels, int clusters, Misfit misfit)
    {
        var (next, least) = (new int[rows.Rows], new double[rows.Rows]);
        for (var cluster = 0; cluster < clusters; cluster++)
        {
            Work.Checkpoint();
            var misfits = misfit(rows.Take([.. Enumerable.Range(0, rows.Rows).Where(row => labels[row] == cluster)]));
            for (var row = 0; row < misfits.Length; row++)
            {
                if (cluster == 0 || misfits[row] < least[row])
                {
                    (next[row], least[row]) = (cluster, misfits[row]);
                }
            }
        }

        RefillEmpty(next, least, clusters);
        return next;
    }

    /// <summary>An empty group has no model, so it starts again from the worst-fitting row that another group can spare.</summary>
    private static void RefillEmpty(int[] labels, double[] misfits, int clusters)
    {
        var sizes = new int[clusters];
        Array.ForEach(labels, label => sizes[label]++);
        for (int empty; (empty = Array.IndexOf(sizes, 0)) >= 0;)
        {
            var worst = Enumerable.Range(0, labels.Length).Where(row => sizes[labels[row]] > 1).MaxBy(row => misfits[row]);
            sizes[labels[worst]]--;
            (labels[worst], sizes[empty]) = (empty, 1);
        }
    }
}
