using System.CommandLine;
using System.Text.Json.Nodes;
using Harness.Cli.Support;
using Harness.Data;
using Harness.Methods.ChangeTests;

namespace Harness.Cli.Commands;

internal sealed class CompareCommand : ICommand
{
    private readonly Argument<string> _baseline = new("A") { Description = "The file of the baseline." };
    private readonly Argument<string> _recent = new("B") { Description = "The file of the recent sample; its columns are matched to A's by name." };
    private readonly Option<bool> _json = new("--json") { Description = "Prints the statistic, the p-value and the decision as JSON." };

    public Command Create()
    {
        var command = new Command("compare", "Tests whether two files come from one distribution.") { _baseline, _recent, _json };
        var arguments = new DetectorArguments<IChangeTest>(command, "density");
        command.SetAction(parsed => Run(parsed, arguments));
        return command;
    }

    private void Run(ParseResult parsed, DetectorArguments<IChangeTest> arguments)
    {
        var (first, second) = (parsed.GetRequiredValue(_baseline), parsed.GetRequiredValue(_recent));
        var (detector, random) = (arguments.Detector(parsed), arguments.Random(parsed));
        var (baseline, recent) = DataLoader.FromEnvironment(Terminal.Tell)
            .LoadPair(arguments.Source(parsed, first), arguments.Source(parsed, second), "", random.Derive("data"));
        if (detector.Component.TooLarge((long)baseline.Features.Rows + recent.Features.Rows) is { } refusal)
        {
            throw new InputException(refusal);
        }

        var test = detector.Create();
        var result = test.Test(baseline.Features, recent.Features, random);
        if (parsed.GetValue(_json))
        {
            Terminal.Print(new JsonObject
            {
                ["statistic"] = double.IsFinite(result.Statistic) ? result.Statistic : null,
                ["p_value"] = result.PValue,
                ["change"] = result.Change,
            }.ToJsonString());
            return;
        }

        var finding = result.Change ? $"Change: {second} differs from {first}" : $"No change found: {second} does not differ significantly from {first}";
        Terminal.Print($"{finding} ({detector.Component.Name} test, p = {result.PValue:G3}, level {test.Alpha}).");
    }
}
