using System.CommandLine;
using Harness.Data;
using Harness.Experiments;
using Harness.Experiments.External;
using Harness.Experiments.Planning;
using Harness.Experiments.Specs;

namespace Harness.Cli.Support;

/// <summary>The arguments of the commands that read specs.</summary>
internal sealed class SpecArguments
{
    private static readonly string Shipped = Path.Combine(AppContext.BaseDirectory, "experiments");

    private readonly Argument<string[]> _specs = new("SPEC|DIR")
    {
        Arity = ArgumentArity.OneOrMore,
        Description = "Spec files, folders of them, or experiments that ship with the program, such as quick-start.",
    };

    private readonly Option<bool>? _allowCommands;

    /// <summary>
    /// Adds the arguments to <paramref name="command"/>; one that runs no trial needs no leave for external detectors.
    /// </summary>
    public SpecArguments(Command command, bool runsTrials = true)
    {
        command.Arguments.Add(_specs);
        if (runsTrials)
        {
            command.Options.Add(_allowCommands = Arguments.AllowCommands());
        }
    }

    /// <summary>The names under which the shipped experiments run.</summary>
    public static IEnumerable<string> ShippedNames() => Directory.EnumerateFileSystemEntries(Shipped)
        .Select(entry => Path.GetFileNameWithoutExtension(entry)).Order(StringComparer.Ordinal);

    /// <summary>A file among the experiments that ship with the program.</summary>
    public static string ShippedFile(string path) => Path.Combine(Shipped, path);

    /// <summary>A spec's path as a result may record it: with nothing of this machine in it.</summary>
    public static string Portable(string path) =>
        new[] { Shipped, Environment.CurrentDirectory }.Select(folder => Path.GetRelativePath(folder, path))
            .FirstOrDefault(relative => !relative.StartsWith("..", StringComparison.Ordinal) && !Path.IsPathRooted(relative))
            ?.Replace('\\', '/') ?? Path.GetFileName(path);

    /// <summary>The words after a spec's path with which 'harness run' makes the same plan.</summary>
    public static IEnumerable<string> RunWords(Spec spec, int? repetitions)
    {
        string[] count = repetitions is null ? [] : ["--repetitions", $"{repetitions}"];
        return spec.Cells.Any(cell => cell.Detector.Value.Options is ExternalOptions) ? [.. count, "--allow-commands"] : count;
    }

    /// <summary>Plans every spec, or throws with the mistakes of all. No data is read until all specs are sound.</summary>
    public IReadOnlyList<Plan> Plans(ParseResult parsed, int? repetitions = null, bool dryRun = false)
    {
        var loader = DataLoader.FromEnvironment(Terminal.Tell);
        var files = Arguments.SpecFiles(parsed.GetRequiredValue(_specs).Select(Locate));
        var specs = Each(files, file => SpecReader.Read(file, Components.All, loader.CatalogNames));
        var namesakes = specs.GroupBy(spec => spec.Keys.Name, StringComparer.OrdinalIgnoreCase);
        if (namesakes.FirstOrDefault(same => same.Count() > 1)?.ToList() is [var first, .., var last])
        {
            throw new InputException(last.PlaceOf(last.Keys),
                $"{first.Path} has the name '{first.Keys.Name}' too, so one result would replace the other: rename one");
        }

        var planner = new Planner(loader, allowCommands: dryRun || _allowCommands is null || parsed.GetValue(_allowCommands));
        return Each(specs, spec => planner.Plan(spec, repetitions));
    }

    private static string Locate(string path) =>
        new[] { path, ShippedFile(path), ShippedFile($"{path}.yaml") }.FirstOrDefault(Path.Exists) ?? path;

    private static List<TOut> Each<TIn, TOut>(IEnumerable<TIn> items, Func<TIn, TOut> read)
    {
        List<Mistake> mistakes = [];
        List<TOut> sound = [];
        foreach (var item in items)
        {
            try
            {
                sound.Add(read(item));
            }
            catch (InputException bad)
            {
                mistakes.AddRange(bad.Mistakes);
            }
        }

        return mistakes.Count == 0 ? sound : throw new InputException(mistakes);
    }
}
