using System.CommandLine;
using Harness.Cli.Support;
using Harness.Experiments.Analysis;
using Harness.Experiments.External;
using Harness.Experiments.Planning;
using Harness.Experiments.Running;
using Harness.Experiments.Specs;
using Harness.Reports;

namespace Harness.Cli.Commands;

internal sealed class RunCommand : ICommand
{
    private readonly Option<string> _results = Arguments.Results(), _reports = Arguments.Reports();
    private readonly Option<int?> _workers = Arguments.Workers(), _repetitions = Arguments.Repetitions();
    private readonly Option<string[]> _only = Arguments.Only();
    private readonly Option<string> _shard = new("--shard") { HelpName = "I/N", Description = "Runs part I of N, for 'harness merge' to join." };
    private readonly Option<bool> _fresh = new("--fresh") { Description = "Computes every trial again, though it is stored." };
    private readonly Option<bool> _dryRun = new("--dry-run") { Description = "Lists the cells and their trials, and writes nothing." };

    public Command Create()
    {
        var command = new Command("run", "Runs experiments, stores their results and writes their reports.")
        {
            _results, _reports, _workers, _repetitions, _only, _shard, _fresh, _dryRun,
        };
        var specs = new SpecArguments(command);
        command.SetAction(parsed => Run(parsed, specs));
        return command;
    }

    private int Run(ParseResult parsed, SpecArguments specs)
    {
        var filter = new CellFilter(Arguments.Pairs(parsed, _only));
        var options = new RunOptions(parsed.GetRequiredValue(_results), parsed.GetValue(_workers) ?? Environment.ProcessorCount)
        {
            Only = filter.Admits,
            Shard = parsed.GetValue(_shard) is { } shard ? Shard.Parse(shard) : null,
            Fresh = parsed.GetValue(_fresh),
            Notify = Terminal.Tell,
        };
        var plans = specs.Plans(parsed, parsed.GetValue(_repetitions));
        filter.Check([.. plans.SelectMany(plan => plan.Cells).Select(cell => cell.Info)]);
        plans = [.. plans.Where(plan => plan.Cells.Any(cell => filter.Admits(cell.Info)))];
        if (parsed.GetValue(_dryRun))
        {
            plans.ToList().ForEach(plan => List(plan, options));
            return Exit.Done;
        }

        Arguments.CreateFolder(parsed, _results);
        if (options.Shard is null)
        {
            Arguments.CreateFolder(parsed, _reports);
        }

        using var interruption = new Interruption();
        var complete = true;
        foreach (var plan in plans.TakeWhile(_ => !interruption.Token.IsCancellationRequested))
        {
            complete &= Run(plan, options with { Command = CommandFor(plan.Spec, parsed) }, parsed.GetRequiredValue(_reports), interruption.Token);
        }

        if (interruption.Token.IsCancellationRequested)
        {
            Terminal.Tell("harness: stopped; the finished trials are kept, and the same command goes on from there");
        }

        return complete && !interruption.Token.IsCancellationRequested ? Exit.Done : Exit.Unfinished;
    }

    private static bool Run(Plan plan, RunOptions options, string reports, CancellationToken cancellation)
    {
        try
        {
            var run = ProgressDisplay.While(plan.Run.Name, progress => new Runner(plan, options with { Progress = progress }).Run(cancellation));
            Terminal.Tell($"{plan.Run.Name}: {Wording.Count(run.Computed, "trial")} computed in {ProgressDisplay.Duration(run.Result.Run.Seconds)}, "
                + $"{run.Reused} reused; results in {run.Path}");
            Outcomes.TellProblems(run.Result);
            Terminal.Print(options.Shard is null ? ReportWriter.Write(run.Result, reports) : run.Path);
            return run.Complete;
        }
        catch (IOException error)
        {
            Terminal.Tell($"{plan.Run.Name}: {error.Message}: the trials written so far are kept; mend this, and the same command goes on");
            return false;
        }
        catch (OperationCanceledException)
        {
            return false;
        }
    }

    private static void List(Plan plan, RunOptions options)
    {
        var trials = new Runner(plan, options).Asked().CountBy(trial => trial.Cell).OrderBy(count => count.Key).ToList();
        Terminal.Print($"{plan.Run.Name}: {Wording.Count(trials.Count, "cell")}, {Wording.Count(trials.Sum(count => (long)count.Value), "trial")}");
        foreach (var (cell, count) in trials)
        {
            Terminal.Print($"  {plan.Cells[cell].Info}: {Wording.Count(count, "trial")}{(plan.Cells[cell].Trials is null ? ", skipped for want of data" : "")}");
        }
    }

    private string CommandFor(Spec spec, ParseResult parsed) =>
        $"harness run {Shell.Quote(SpecArguments.Portable(spec.Path))}" + (parsed.GetValue(_repetitions) is { } count ? $" --repetitions {count}" : "")
        + (spec.Cells.Any(cell => cell.Detector.Value.Options is ExternalOptions) ? " --allow-commands" : "");
}
