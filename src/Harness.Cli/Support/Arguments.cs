using System.CommandLine;
using Harness.Data;
using Harness.Experiments.Specs;

namespace Harness.Cli.Support;

/// <summary>Arguments and options that several commands share.</summary>
internal static class Arguments
{
    public static Option<string> Results() => Folder("--results", "results", "The folder of the Parquet files.");

    public static Option<string> Reports() => Folder("--reports", "reports", "The folder of the HTML reports.");

    public static Option<int?> Workers() => Count("--workers", "The cores to use; without it, all.", 1024);

    public static Option<int?> Repetitions() => Count("--repetitions", "The trials of each cell, in place of the spec's.");

    public static Option<bool> AllowCommands() => new("--allow-commands") { Description = "Lets external detectors run their commands." };

    public static Option<string[]> Only() =>
        new("--only") { HelpName = "KEY=VALUE", Description = "Only the cells with this dataset, scenario, detector or grid value. Repeatable." };

    /// <summary>Makes the folder that an option names, so that a wrong one is refused before any work.</summary>
    public static void CreateFolder(ParseResult parsed, Option<string> option)
    {
        try
        {
            Directory.CreateDirectory(parsed.GetRequiredValue(option));
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException or ArgumentException)
        {
            throw new InputException($"{option.Name} '{parsed.GetValue(option)}' cannot be made a folder ({error.Message.TrimEnd('.')}): name another");
        }
    }

    /// <summary>An option whose value, if given, is a whole number from 1 to <paramref name="most"/>.</summary>
    public static Option<int?> Count(string name, string description, int most = SpecKeys.MaxRepetitions) => new(name)
    {
        HelpName = "N",
        Description = description,
        CustomParser = result =>
        {
            if (int.TryParse(result.Tokens[^1].Value, out var count) && count > 0 && count <= most)
            {
                return count;
            }

            result.AddError($"{name} is '{result.Tokens[^1].Value}', but must be a whole number from 1 to {most}");
            return null;
        },
    };

    public static IEnumerable<(string Key, string Value)> Pairs(ParseResult parsed, Option<string[]> option) =>
        (parsed.GetValue(option) ?? []).Select(text => text.Split('=', 2) is [{ Length: > 0 } key, var value]
            ? (key.Trim(), value)
            : throw new InputException($"{option.Name} is given '{text}': write KEY=VALUE"));

    /// <summary>Each named file, and within each named folder the files with one of the extensions, by name.</summary>
    public static IReadOnlyList<string> Files(IEnumerable<string> paths, SearchOption depth, params string[] extensions) =>
    [
        .. paths.SelectMany(path =>
        {
            string[] files = File.Exists(path) ? [path]
                : Directory.Exists(path) ? [.. Directory.EnumerateFiles(path, "*", depth)
                    .Where(file => extensions.Contains(Path.GetExtension(file), StringComparer.OrdinalIgnoreCase) && !Path.GetFileName(file).StartsWith('.'))
                    .Order(StringComparer.Ordinal)]
                : throw new InputException(new Place(path), "there is no such file or folder: check the path");
            return files.Length > 0 ? files : throw new InputException(new Place(path), $"the folder holds no {extensions[0]} file: check the path");
        }).DistinctBy(Path.GetFullPath),
    ];

    /// <summary>The results that RESULT|DIR arguments name. A folder's own folders, such as its baseline, are left out.</summary>
    public static IReadOnlyList<string> ResultFiles(IEnumerable<string> paths) => Files(paths, SearchOption.TopDirectoryOnly, ".parquet");

    private static Option<string> Folder(string name, string fallback, string description) =>
        new(name) { HelpName = "DIR", Description = description, DefaultValueFactory = _ => fallback };
}
