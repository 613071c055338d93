using System.CommandLine;
using Harness.Data;
using Harness.Data.Yaml;
using Harness.Experiments;
using Harness.Experiments.External;
using Harness.Methods;
using Harness.Methods.Declarations;

namespace Harness.Cli.Support;

/// <summary>The options of the commands that run one detector on a user's files. Their values are read as in a spec.</summary>
internal sealed class DetectorArguments<TRole>
{
    private readonly Option<string> _method = new("--method") { HelpName = "M" };
    private readonly Option<string[]> _set = new("--set") { HelpName = "KEY=VALUE", Description = "A parameter of the method; 'harness list M' shows them. Repeatable." };
    private readonly Option<string[]> _columns = new("--columns") { HelpName = "A,B", Description = "The columns to use, by name or number; without it, all numeric ones." };
    private readonly Option<string[]> _prepare = new("--prepare") { HelpName = "STEP", Description = "A preparation step, such as drop-missing or standardize. Repeatable." };
    private readonly Option<string[]> _read = new("--read") { HelpName = "KEY=VALUE", Description = "A read option, such as decimal=comma, or another key of a data entry. Repeatable." };
    private readonly Option<long> _seed = new("--seed") { HelpName = "N", Description = "The seed of all randomness.", DefaultValueFactory = _ => 0 };
    private readonly Option<bool> _allowCommands = Arguments.AllowCommands();

    /// <summary>Adds the options to <paramref name="command"/>.</summary>
    public DetectorArguments(Command command, string defaultMethod)
    {
        _method.Description = $"One of {string.Join(", ", Components.All.Of<TRole>().Select(component => component.Name))}.";
        _method.DefaultValueFactory = _ => defaultMethod;
        Array.ForEach<Option>([_method, _set, _columns, _prepare, _read, _seed, _allowCommands], command.Options.Add);
    }

    public Rng Random(ParseResult parsed) => new(parsed.GetValue(_seed));

    public Configured<TRole> Detector(ParseResult parsed)
    {
        var keys = Assignments(parsed, _set).With("method", new Scalar(new Place(_method.Name), parsed.GetRequiredValue(_method)));
        return ExternalOptions.Permit(new Binder(Components.All).Bind<Configured<TRole>>(keys), "", parsed.GetValue(_allowCommands), null);
    }

    public DataSource Source(ParseResult parsed, string file)
    {
        var given = Assignments(parsed, _read);
        var ofEntry = given.Entries.ToLookup(entry => Parameter.Of(typeof(DataSource)).Any(key => Suggest.Same(key.Name, entry.Key.Text)));
        var keys = new Mapping(given.Place, [.. ofEntry[true]]).With("file", new Scalar(new Place(file), file, Quoted: true));
        keys = ofEntry.Contains(false) ? keys.With("read", new Mapping(given.Place, [.. ofEntry[false]])) : keys;
        if (parsed.GetValue(_columns) is [_, ..] columns)
        {
            var place = new Place(_columns.Name);
            keys = keys.With("columns", new Sequence(place,
                [.. columns.SelectMany(list => list.Split(',', StringSplitOptions.TrimEntries)).Select(name => new Scalar(place, name, Quoted: true))]));
        }

        if (parsed.GetValue(_prepare) is [_, ..] steps)
        {
            var place = new Place(_prepare.Name);
            keys = keys.With("prepare", new Sequence(place, [.. steps.Select(step => YamlFile.ParseValue(step, place))]));
        }

        return new Binder(Components.All).Bind<DataSource>(keys);
    }

    /// <summary>Loads one file, refusing one with more rows than the detector takes.</summary>
    public DataSet Load(ParseResult parsed, string file)
    {
        var detector = Detector(parsed);
        var data = DataLoader.FromEnvironment(Terminal.Tell).Load(Source(parsed, file), "", Random(parsed).Derive("data")).Data;
        return detector.Component.TooLarge(data.Features.Rows) is { } refusal ? throw new InputException(new Place(file), refusal) : data;
    }

    private static Mapping Assignments(ParseResult parsed, Option<string[]> option) => new(new Place(option.Name),
    [
        .. Arguments.Pairs(parsed, option).Select(pair =>
        {
            var place = new Place($"{option.Name} {pair.Key}={pair.Value}");

            // A lone mark, such as a separator, is text here even where YAML would give it a meaning.
            return (new Scalar(place, pair.Key), pair.Value.Length == 1 ? new Scalar(place, pair.Value, Quoted: true) : YamlFile.ParseValue(pair.Value, place));
        }),
    ]);
}
