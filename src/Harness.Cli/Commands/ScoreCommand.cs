using System.CommandLine;
using Harness.Cli.Support;
using Harness.Methods.Scorers;

namespace Harness.Cli.Commands;

internal sealed class ScoreCommand : ICommand
{
    public Command Create()
    {
        var file = new Argument<string>("FILE") { Description = "The data to fit and score." };
        var command = new Command("score", "Prints an anomaly score for each row of a file, as CSV; higher is more anomalous.")
        {
            file,
        };
        var arguments = new DetectorArguments<IScorer>(command, "half-space-mass");
        command.SetAction(parsed =>
        {
            var (detector, data) = arguments.Load(parsed, parsed.GetRequiredValue(file));
            var model = detector.Fit(data.Features, arguments.Random(parsed));
            RowCsv.Print(data, "score", model.ScoreFitted(data.Features));
            return Exit.Done;
        });
        return command;
    }
}
