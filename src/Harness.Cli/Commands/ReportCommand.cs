using System.CommandLine;
using Harness.Cli.Support;
using Harness.Reports;

namespace Harness.Cli.Commands;

internal sealed class ReportCommand : ICommand
{
    public Command Create()
    {
        var results = NamedResults.Argument();
        var reports = Arguments.Reports();
        var command = new Command("report", "Renders stored results as HTML again, and computes nothing.") { results, reports };
        command.SetAction(parsed =>
        {
            var stored = NamedResults.Read(parsed.GetRequiredValue(results));
            Arguments.CreateFolder(parsed, reports);
            foreach (var result in stored)
            {
                Terminal.Print(ReportWriter.Write(result, parsed.GetRequiredValue(reports)));
            }

            return Exit.Done;
        });
        return command;
    }
}
