using System.CommandLine;
using Harness.Cli.Support;
using Harness.Data;
using Harness.Experiments.Analysis;
using Harness.Experiments.Results;
using Harness.Experiments.Running;
using Harness.Reports;

namespace Harness.Cli.Commands;

internal sealed class MergeCommand : ICommand
{
    private readonly Argument<string[]> _shards = new("RESULT|DIR") { Arity = ArgumentArity.OneOrMore, Description = "Shards, or folders of them." };
    private readonly Option<string> _results = Arguments.Results(), _reports = Arguments.Reports();

    public Command Create()
    {
        var command = new Command("merge", "Joins the shards of experiments into results, and writes their reports.") { _shards, _results, _reports };
        command.SetAction(Run);
        return command;
    }

    private int Run(ParseResult parsed)
    {
        var merges = Arguments.ResultFiles(parsed.GetRequiredValue(_shards))
            .Select(path => (Path: path, Result: ResultFile.Read(path)))
            .Where(file => file.Result.Run.Shard is not null)
            .GroupBy(file => file.Result.Run.Name)
            .Select(shards => ShardMerge.Of([.. shards]))
            .ToList();
        if (merges.Count == 0)
        {
            throw new InputException("none of these results is a shard: give the files that 'harness run --shard I/N' wrote");
        }

        Arguments.CreateFolder(parsed, _results);
        foreach (var (result, missing) in merges)
        {
            var path = ResultFile.PathOf(parsed.GetRequiredValue(_results), result.Run.Name);
            using (var store = new ResultStore(path, Terminal.Tell, default))
            {
                store.Commit(result, store.Reuse(result.Cells, (cell, repetition) => repetition >= result.Cells[cell].Info.Repetitions
                    || result.Cells[cell].Status[repetition] == TrialStatus.Missing));
            }

            if (missing.Count > 0)
            {
                Terminal.Tell($"{result.Run.Name}: missing {(missing.Count == 1 ? "shard" : "shards")} {string.Join(", ", missing)}: run and merge again");
            }

            var open = Wording.Count(result.Cells.Sum(cell => cell.Count(TrialStatus.Missing)), "trial");
            Terminal.Tell($"{result.Run.Name}: results in {path}{(result.Partial ? $", partial, with {open} not run" : "")}");
            Outcomes.TellProblems(result);
            Terminal.Print(ReportWriter.Write(result, parsed.GetRequiredValue(_reports)));
        }

        return merges.All(merge => merge.Missing.Count == 0 && merge.Result.Unfinished == 0) ? Exit.Done : Exit.Unfinished;
    }
}
