using Harness.Data;

namespace Harness.Experiments.Planning;

/// <summary>Part <paramref name="Index"/>, counted from 1, of a run that is cut into <paramref name="Count"/>.</summary>
internal sealed record Shard(int Index, int Count)
{
    public const int MaxCount = 10_000;

    public static Shard Parse(string text) =>
        text.Split('/') is [var first, var second]
        && int.TryParse(first, out var index) && int.TryParse(second, out var count)
        && index >= 1 && index <= count && count <= MaxCount
            ? new(index, count)
            : throw new InputException($"the shard is '{text}': write I/N, with I from 1 to N and N at most {MaxCount}");

    /// <summary>
    /// Whether a cell's repetition is this shard's. Each cell is dealt evenly, so that a wrong estimate of its cost unbalances
    /// nothing; the trials left over go, costliest first, to the shards with the least so far.
    /// </summary>
    public Func<int, int, bool> Owns(IReadOnlyList<PlannedCell> cells)
    {
        var loads = new PriorityQueue<int, (double Load, int Shard)>(
            Enumerable.Range(0, Count).Select(shard => (shard, (0.0, shard))));
        var leftOver = new HashSet<(int Cell, int Repetition)>();
        var costliestFirst = cells.Index()
            .OrderByDescending(each => each.Item.Cost).ThenBy(each => $"{each.Item.Info}", StringComparer.Ordinal);
        foreach (var (index, cell) in costliestFirst)
        {
            for (var repetition = Dealt(cell); repetition < cell.Info.Repetitions; repetition++)
            {
                loads.TryDequeue(out var shard, out var least);
                loads.Enqueue(shard, (least.Load + cell.Cost, shard));
                if (shard == Index - 1)
                {
                    leftOver.Add((index, repetition));
                }
            }
        }

        return (cell, repetition) =>
            repetition < Dealt(cells[cell]) ? repetition % Count == Index - 1 : leftOver.Contains((cell, repetition));
    }

    public override string ToString() => $"{Index}/{Count}";

    private int Dealt(PlannedCell cell) => cell.Info.Repetitions / Count * Count;
}
