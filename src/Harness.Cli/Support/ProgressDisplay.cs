using System.Diagnostics;
using Spectre.Console;

namespace Harness.Cli.Support;

/// <summary>Shows a run's progress on standard error: a bar on a terminal, and elsewhere a plain line now and then.</summary>
internal static class ProgressDisplay
{
    public static T While<T>(string name, Func<Action<long, long>, T> work)
    {
        var (clock, nextLine) = (Stopwatch.StartNew(), 1.0);

        // The first trials also pay for compiling and for fitting the changes, so their pace foretells nothing.
        bool Steady(long done, long total) => done > 0 && done < total && (20 * done >= total || clock.Elapsed.TotalSeconds > 20);
        string State(long done, long total) => $"{done}/{total} trials"
            + (Steady(done, total) ? $", about {Duration(clock.Elapsed.TotalSeconds * (total - done) / done)} left" : "");

        var console =
            AnsiConsole.Create(new() { Out = new AnsiConsoleOutput(Console.Error), Interactive = InteractionSupport.Yes });
        if (Console.IsErrorRedirected || !console.Profile.Capabilities.Ansi)
        {
            return work((done, total) =>
            {
                if (clock.Elapsed.TotalSeconds >= nextLine)
                {
                    nextLine = clock.Elapsed.TotalSeconds + Math.Clamp(nextLine, 4, 30);
                    Terminal.Tell($"{name}: {State(done, total)}");
                }
            });
        }

        ProgressColumn[] columns = [new ProgressBarColumn { Width = 24 }, new PercentageColumn(), new TaskDescriptionColumn()];
        return console.Progress().AutoClear(true).Columns(columns).Start(context =>
        {
            var task = context.AddTask(Markup.Escape(name));
            return work((done, total) =>
            {
                (task.MaxValue, task.Value) = (Math.Max(1, total), done);
                task.Description = Markup.Escape($"{name}: {State(done, total)}");
            });
        });
    }

    public static string Duration(double seconds) => seconds switch
    {
        < 10 => $"{seconds:F1} s",
        < 120 => $"{seconds:F0} s",
        < 7200 => $"{seconds / 60:F0} min",
        _ => $"{seconds / 3600:F1} h",
    };
}
