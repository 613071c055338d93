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

    private readonly Argument<string> _spec = new("SPEC")
    {
        Description = "The file to write, whose name the experiment takes.",
        DefaultValueFactory = _ => "experiment.yaml",
    };

    private readonly Option<string> _protocol = Arguments.Defaulted("--protocol", "P", "two-sample", "The protocol.");
    private readonly Option<string> _data =
        Arguments.Text("--data", "FILE", "A data file of your own, in place of the example's data.");
    private readonly Option<string> _label =
        Arguments.Text("--label", "COLUMN", "The file's column of classes, for anomaly and clustering.");
    private readonly Option<string> _columns =
        Arguments.Text("--columns", "A,B", "The file's columns to use; without it, all numeric ones.");

    public Command Create()
    {
        var command = new Command("init",
            "Writes a commented spec that is ready to run, and the JSON Schema that gives editors completion.")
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

        var folder = Path.GetDirectoryName(Path.GetFullPath(path))!;
        var text = NameLine().Replace(Example(parsed), _ => $"name: {YamlFile.Quote(Path.GetFileNameWithoutExtension(path))}");
        if (parsed.GetValue(_data) is { } file)
        {
            text = Origin().Replace(text, _ => DataEntry(parsed, Path.GetRelativePath(folder, file).Replace('\\', '/')));
        }
        else if ((parsed.GetValue(_label) ?? parsed.GetValue(_columns)) is not null)
        {
            throw new InputException($"{_label.Name} and {_columns.Name} describe a file of your own: name it with {_data.Name}");
        }

        Check(text, path);
        AtomicFile.Write(path, TryWriteSchema(folder) ? $"# yaml-language-server: $schema={SchemaFile}\n{text}" : text);
        Terminal.Print(path);
        Terminal.Tell($"next: harness run {Shell.Quote(path)}");
    }

    private string Example(ParseResult parsed)
    {
        var protocols = Components.All.Of<IProtocol>().Select(protocol => protocol.Name).ToList();
        var wanted = parsed.GetRequiredValue(_protocol);
        var protocol = protocols.Find(name => Suggest.Same(name, wanted))
            ?? throw new InputException(Suggest.Unknown("protocol", wanted, protocols));
        return File.ReadAllText(SpecArguments.ShippedFile($"examples/{protocol}.yaml"));
    }

    private string DataEntry(ParseResult parsed, string file)
    {
        var label = parsed.GetValue(_label) is { } column ? $"    label: {YamlFile.Quote(column)}\n" : "";
        var columns = parsed.GetValue(_columns)?.Split(',', StringSplitOptions.TrimEntries) is { } names
            ? $"    columns: [{string.Join(", ", names.Select(YamlFile.Quote))}]\n"
            : "    # columns: [a, b] # without it, every column of numbers\n";
        return $"data:\n  - file: {YamlFile.Quote(file)} # relative to this spec\n{label}{columns}";
    }

    /// <summary>Plans the spec before it is written, so that none is left behind that cannot run.</summary>
    private static void Check(string text, string path)
    {
        try
        {
            var loader = DataLoader.FromEnvironment(Terminal.Tell);
            new Planner(loader).Plan(SpecReader.Parse(text, path, Components.All, loader.CatalogNames));
        }
        catch (InputException bad)
        {
            var mistakes = bad.Mistakes.Select(mistake => mistake.Place?.File == path ? mistake with { Place = null } : mistake);
            var remedy = new Mistake(null, "no spec was written: mend this, or leave out --data and edit the example's entry");
            throw new InputException([.. mistakes.Distinct(), remedy]);
        }
    }

    /// <summary>Replaces an earlier schema of specs, but nothing else of that name.</summary>
    private static bool TryWriteSchema(string folder)
    {
        var path = Path.Combine(folder, SchemaFile);
        if (File.Exists(path) && !File.ReadAllText(path).Contains(SpecSchema.Title, StringComparison.Ordinal))
        {
            Terminal.Tell($"{path} is no schema of specs, and is left alone; 'harness list --schema' prints one");
            return false;
        }

        AtomicFile.Write(path, SpecSchema.Write(Components.All));
        return true;
    }

    [GeneratedRegex(@"^name: .*", RegexOptions.Multiline)]
    private static partial Regex NameLine();

    /// <summary>An example's data entry, up to its preparation steps, which suit any data.</summary>
    [GeneratedRegex(@"^data:.*\n(?:(?!    prepare:) .*\n)+", RegexOptions.Multiline)]
    private static partial Regex Origin();
}
