using System.CommandLine;
using Harness.Cli.Support;
using Harness.Methods.Clusterers;

namespace Harness.Cli.Commands;

internal sealed class ClusterCommand : ICommand
{
    public Command Create()
    {
        var file = new Argument<string>("FILE") { Description = "The data to cluster." };
        var command =
            new Command("cluster", "Prints the cluster of each row of a file, as CSV; --set clusters=K says how many.") { file };
        var arguments = new DetectorArguments<IClusterer>(command, "k-mass");
        command.SetAction(parsed =>
        {
            var (detector, data) = arguments.Load(parsed, parsed.GetRequiredValue(file));
            var classes = data.Labels?.Distinct().Count() ?? 2;
            var found = detector.Cluster(data.Features, arguments.Random(parsed), classes);
            RowCsv.Print(data, "cluster", found.Labels.Select(label => label + 1));
            var sizes = found.Labels.CountBy(label => label).OrderBy(cluster => cluster.Key).Select(cluster => cluster.Value);
            Terminal.Tell($"clusters of {string.Join(", ", sizes)} rows after round {found.Rounds}");
            return Exit.Done;
        });
        return command;
    }
}
