using System.CommandLine;
using Harness.Cli.Support;
using Harness.Data;
using Harness.Data.Yaml;
using Harness.Experiments.Planning;
using Harness.Methods;

namespace Harness.Cli.Commands;

internal sealed class CalibrateCommand : ICommand
{
    private const int DefaultTrials = 200;

    private readonly Option<string> _detector = new("--detector") { HelpName = "LABEL", Description = "The reference detector; without it, the spec's first." };
    private readonly Option<double> _power = new("--power") { HelpName = "P", Description = "The share of changes that it should find.", DefaultValueFactory = _ => 0.5 };
    private readonly Option<int?> _trials = Arguments.Count("--repetitions", $"The trials of each search; without it, {DefaultTrials}.");
    private readonly Option<int?> _workers = Arguments.Workers();
    private readonly Option<string[]> _only = Arguments.Only();

    public Command Create()
    {
        var command = new Command("calibrate", "Finds, for each data set and change, the fraction at which a detector reaches a power.")
        {
            _detector, _power, _trials, _workers, _only,
        };
        var specs = new SpecArguments(command);
        command.SetAction(parsed => Run(parsed, specs));
        return command;
    }

    private int Run(ParseResult parsed, SpecArguments specs)
    {
        var target = parsed.GetValue(_power);
        if (target is not (> 0 and < 1))
        {
            throw new InputException($"--power is {target}: give a share above 0 and below 1, such as 0.5");
        }

        var filter = new CellFilter(Arguments.Pairs(parsed, _only));
        var plans = specs.Plans(parsed);
        filter.Check([.. plans.SelectMany(plan => plan.Cells).Select(cell => cell.Info)]);
        using var cores = Work.Limit(parsed.GetValue(_workers) ?? Environment.ProcessorCount);
        var exit = Exit.Done;
        foreach (var plan in plans.Where(plan => plan.Cells.Any(cell => filter.Admits(cell.Info))))
        {
            var cells = ReferenceCells(plan, filter, parsed.GetValue(_detector));
            Terminal.Print($"# {plan.Run.Name}: the fractions at which {cells[0].Info.Detector} finds {100 * target:G3}% of the changes\nchanges:");
            foreach (var change in cells.GroupBy(cell => cell.Spec.Scenario.Name))
            {
                var kind = change.First().Spec.Scenario.Value.Change!.Component.Name;
                Terminal.Print($"  - kind: {kind}\n{(change.Key == kind ? "" : $"    name: {YamlFile.Quote(change.Key)}\n")}    fraction:");
                foreach (var cell in change.DistinctBy(cell => cell.Spec.Data.Name))
                {
                    exit = cell.Trials is null ? Exit.Unfinished : exit;
                    Terminal.Print($"      {Line(cell, target, parsed.GetValue(_trials) ?? DefaultTrials)}");
                }
            }
        }

        return exit;
    }

    private static List<PlannedCell> ReferenceCells(Plan plan, CellFilter filter, string? detector)
    {
        var cells = plan.Cells.Where(cell => filter.Admits(cell.Info) && cell.Spec.Scenario.Value.Change is not null && !cell.Info.Unchanged).ToList();
        if (cells.Count == 0)
        {
            throw new InputException(new Place(plan.Spec.Path), "there is no change to calibrate: list some under 'changes' in a two-sample spec");
        }

        var labels = cells.Select(cell => cell.Info.Detector).Distinct().ToList();
        detector ??= labels[0];
        return labels.Contains(detector)
            ? cells.FindAll(cell => cell.Info.Detector == detector)
            : throw new InputException(Suggest.Unknown("detector", detector, labels));
    }

    private static string Line(PlannedCell cell, double target, int trials)
    {
        var name = YamlFile.Quote(cell.Spec.Data.Name);
        if (cell.Trials is null)
        {
            return $"# {name}: its data is not at hand";
        }

        var (fraction, power, reached) = Calibrator.Search(cell.Trials, target, trials);
        if (!reached)
        {
            Terminal.Tell($"{cell.Info}: no fraction gives a power of {100 * target:G3}%; at {fraction} it is {100 * power:F0}%");
        }

        return $"{name}: {fraction:G3} # {(reached ? "" : "no fraction reaches the target; ")}found {100 * power:F0}%";
    }
}
