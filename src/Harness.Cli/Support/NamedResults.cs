using System.CommandLine;
using Harness.Data;
using Harness.Experiments.Results;

namespace Harness.Cli.Support;

/// <summary>Reads results for commands that tell them apart by their experiment's name.</summary>
internal static class NamedResults
{
    public static Argument<string[]> Argument() =>
        new("RESULT|DIR") { Description = "Stored results, or folders of them.", Arity = ArgumentArity.OneOrMore };

    public static Option<string> Baseline() => new("--baseline")
    {
        HelpName = "RESULT|DIR",
        Description = "The accepted results.",
        DefaultValueFactory = _ => Path.Combine("results", "baseline"),
    };

    /// <summary>Shards that lie beside the whole of their experiment are left out.</summary>
    /// <exception cref="InputException">Two files hold the same experiment.</exception>
    public static IReadOnlyList<ExperimentResult> Read(IEnumerable<string> paths) =>
    [
        .. Arguments.ResultFiles(paths).Select(file => (File: file, Result: ResultFile.Read(file))).GroupBy(read => read.Result.Run.Name).Select(namesakes =>
            (namesakes.Where(read => read.Result.Run.Shard is null).ToArray() is [_, ..] whole ? whole : [.. namesakes]) switch
            {
                [var only] => only.Result,
                var several => throw new InputException(new Place(several[1].File), $"{several[0].File} also holds '{namesakes.Key}': "
                    + (several[0].Result.Run.Shard is null ? "give only one of them" : "join the shards with 'harness merge' first")),
            }),
    ];
}
