namespace Harness.Methods.Clusterers;

/// <summary>Cuts rows into groups. Implementations are immutable and thread-safe.</summary>
public interface IClusterer
{
    /// <summary>
    /// Clusters <paramref name="rows"/> into as many groups as the options say, or else <paramref name="defaultClusters"/>.
    /// </summary>
    /// <exception cref="UnusableDataException">The rows are fewer than the clusters, or not finite.</exception>
    Clustering Cluster(Matrix rows, Rng random, int defaultClusters = 2);
}

/// <summary>The answer of a clusterer.</summary>
/// <param name="Labels">Each row's cluster, counted from 0.</param>
/// <param name="Rounds">The number of rounds that it took.</param>
public sealed record Clustering(IReadOnlyList<int> Labels, int Rounds);
