using System.CommandLine;
using System.Text.RegularExpressions;
using Harness.Cli.Support;
using Harness.Data;
using Harness.Data.Yaml;
using Harness.Experiments;
using Harness.Experiments.Planning;
using Harness.Experiments.Protocols;
using Harness.Experiments.Specs;

namespace Harness.Cli.Commands;

/// <summary>Copies a protocol's commented example from experiments/examples, under a new name and with the user's data.</summary>
internal sealed partial class InitCommand : ICommand
{
    private const string SchemaFile = "harness.schema.json";

    private readonly Argument<string> _spec = new("SPEC") { Description = "The file to write, whose name the experiment takes.", DefaultValueFactory = _ => "experiment.yaml" };
    private readonly Option<string> _protocol = new("--protocol") { HelpName = "P", Description = "The protocol.", DefaultValueFactory = _ => "two-sample" };
    private readonly Option<string> _data = new("--data") { HelpName = "FILE", Description = "A data file of your own, in place of the example's data." };
    private readonly Option<string> _label = new("--label") { HelpName = "COLUMN", Description = "The file's column of classes, for anomaly and clustering." };
    private readonly Option<string> _columns = new("--columns") { HelpName = "A,B", Description = "The file's columns to use; without it, all numeric ones." };

    public Command Create()
    {
        var command = new Command("init", "Writes a commented spec that is ready to run, and the JSON Schema that gives editors completion.")
        {
            _spec, _protocol, _data, _label, _columns,
        };
        command.SetAction(Run);
        return command;
    }

    private void Run(ParseResult parsed)
    {
        var path = parsed.GetRequiredValue(_spec);
        path = Path.GetExtension(path) is ".yaml" or ".yml" ? path : $"{path}.yaml";
        if (Path.Exists(path))
        {
            throw new InputException(new Place(path), "this exists already: name another file");
        }

        var protocols = Components.All.Of<IProtocol>().Select(protocol => protocol.Name).ToList();
        var wanted = parsed.GetRequiredValue(_protocol);
        var protocol = protocols.Find(name => Suggest.Same(name, wanted)) ?? throw new InputException(Suggest.Unknown("protocol", wanted, protocols));
        var folder = Path.GetDirectoryName(Path.GetFullPath(path))!;
        var text = File.ReadAllText(SpecArguments.ShippedFile($"examples/{protocol}.yaml"));
        text = NameLine().Replace(text, _ => $"name: {YamlFile.Quote(Path.GetFileNameWithoutExtension(path))}");
        if (parsed.GetValue(_data) is { } file)
        {
            text = Origin().Replace(text, _ => DataEntry(parsed, Path.GetRelativePath(folder, file).Replace('\\', '/')));
        }

        AtomicFile.Write(path, $"# yaml-language-server: $schema={SchemaFile}\n{text}");
        AtomicFile.Write(Path.Combine(folder, SchemaFile), SpecSchema.Write(Components.All));
        Terminal.Print(path);
        var loader = DataLoader.FromEnvironment(Terminal.Tell);
        new Planner(loader).Plan(SpecReader.Read(path, Components.All, loader.CatalogNames));
        Terminal.Tell($"next: harness run {Shell.Quote(path)}");
    }

    private string DataEntry(ParseResult parsed, string file) => $"data:\n  - file: {YamlFile.Quote(file)} # relative to this spec\n"
        + (parsed.GetValue(_label) is { } label ? $"    label: {YamlFile.Quote(label)}\n" : "")
        + (parsed.GetValue(_columns)?.Split(',', StringSplitOptions.TrimEntries) is { } columns
            ? $"    columns: [{string.Join(", ", columns.Select(YamlFile.Quote))}]\n"
            : "    # columns: [a, b] # without it, every column of numbers\n");

    [GeneratedRegex(@"^name: .*", RegexOptions.Multiline)]
    private static partial Regex NameLine();

    /// <summary>An example's data entry, up to its preparation steps, which suit any data.</summary>
    [GeneratedRegex(@"^data:.*\n(?:(?!    prepare:) .*\n)+", RegexOptions.Multiline)]
    private static partial Regex Origin();
}
