using System.CommandLine;
using Harness.Data;

namespace Harness.Cli.Support;

/// <summary>Arguments and options that several commands share.</summary>
internal static class Arguments
{
    public static Option<string> Results() => Folder("--results", "results", "The folder of the Parquet files.");

    public static Option<string> Reports() => Folder("--reports", "reports", "The folder of the HTML reports.");

    /// <summary>An option whose value, if given, is a whole number of at least 1.</summary>
    public static Option<int?> Count(string name, string description) => new(name)
    {
        HelpName = "N",
        Description = description,
        CustomParser = result =>
        {
            if (int.TryParse(result.Tokens[^1].Value, out var count) && count > 0)
            {
                return count;
            }

            result.AddError($"{name} is '{result.Tokens[^1].Value}', but must be a whole number of at least 1");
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
