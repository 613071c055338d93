using Harness.Data;
using Harness.Experiments.Results;

namespace Harness.Experiments.Running;

/// <summary>One result file with its journal, held by one process at a time.</summary>
internal sealed class ResultStore : IDisposable
{
    private readonly string _path;
    private readonly FileStream _lock;
    private readonly Action<string> _notify;

    /// <summary>Waits until no other run holds the result at <paramref name="path"/>.</summary>
    public ResultStore(string path, Action<string> notify, CancellationToken cancellation)
    {
        var folder = Directory.CreateDirectory(Path.Combine(Path.GetDirectoryName(path) ?? "", ".harness")).FullName;
        var stem = Path.Combine(folder, Path.GetFileNameWithoutExtension(path));
        (_path, _notify) = (path, notify);
        _lock = FileLock.Acquire($"{stem}.lock", () => notify($"another run is writing {path}: waiting for it"), cancellation);
        Journal = new($"{stem}.journal");
    }

    public Journal Journal { get; }

    /// <summary>
    /// Fills <paramref name="cells"/> with the wanted trials that ended well, under the same key, in earlier runs.
    /// </summary>
    /// <returns>
    /// The trials for <see cref="Commit"/> to keep aside: those beyond their cell's repetitions, and those of data that
    /// <paramref name="run"/> lacks, whose keys cannot be known until it is back.
    /// </returns>
    public IEnumerable<StoredTrial> Reuse(IReadOnlyList<Cell> cells, RunInfo run, Func<int, int, bool> wanted)
    {
        var byKey = Enumerable.Range(0, cells.Count).ToLookup(cell => cells[cell].Info.Key);
        var lacking = run.Data.Where(data => data.Unavailable is not null).Select(data => data.Name).ToHashSet();
        var written = from cell in Previous()
                      where byKey.Contains(cell.Info.Key) || lacking.Contains(cell.Info.Dataset)
                      from repetition in Enumerable.Range(0, cell.Info.Repetitions)
                      where cell.Status[repetition] == TrialStatus.Ok
                      select new StoredTrial(cell.Info.Key, repetition, cell.Get(repetition));
        Dictionary<(string, int), StoredTrial> spare = [];
        foreach (var trial in written.Concat(Journal.Recover()))
        {
            if (lacking.Count > 0 && !byKey.Contains(trial.Key))
            {
                spare[(trial.Key, trial.Repetition)] = trial;
            }

            foreach (var cell in byKey[trial.Key].Where(cell => wanted(cell, trial.Repetition)))
            {
                if (trial.Repetition < cells[cell].Info.Repetitions)
                {
                    cells[cell].Set(trial.Repetition, trial.Outcome);
                }
                else
                {
                    spare[(trial.Key, trial.Repetition)] = trial;
                }
            }
        }

        return spare.Values;
    }

    /// <summary>
    /// Replaces the result. The journal then keeps only <paramref name="spare"/>: trials that a later run may want again.
    /// </summary>
    public void Commit(ExperimentResult result, IEnumerable<StoredTrial> spare)
    {
        ResultFile.Write(result, _path);
        Journal.Clear();
        foreach (var trial in spare)
        {
            Journal.Append(trial);
        }

        Journal.Flush();
    }

    public void Dispose()
    {
        Journal.Dispose();
        _lock.Dispose();
    }

    private IReadOnlyList<Cell> Previous()
    {
        try
        {
            return File.Exists(_path) ? ResultFile.Read(_path).Cells : [];
        }
        catch (InputException unreadable) when (unreadable is not NewerFormatException)
        {
            var kept = Enumerable.InfiniteSequence(1, 1).Select(number => $"{_path}.unreadable-{number}")
                .First(name => !Path.Exists(name));
            File.Move(_path, kept);
            _notify($"{_path} is no readable result: it is kept as {kept}, and its trials are computed again");
            return [];
        }
    }
}
