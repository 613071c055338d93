using Harness.Data;
using Harness.Data.Changes;
using Harness.Data.Yaml;
using Harness.Experiments.Protocols;
using Harness.Methods.Declarations;

namespace Harness.Experiments.Specs;

/// <summary>Reads a spec. A mistake in one part does not keep the others from being read, so that all are reported at once.</summary>
internal sealed class SpecReader
{
    public const int MaxCells = 100_000;

    /// <summary>The name of a scenario that has no change to be named after.</summary>
    private const string PlainScenario = "default";

    private readonly Binder _binder;
    private readonly Mapping _root;
    private readonly Component? _protocol;
    private readonly IProtocol? _defaults;

    private SpecReader(Mapping root, Registry registry)
    {
        (_root, _binder) = (root, new Binder(registry));
        if (root["protocol"] is Scalar { IsNull: false } name)
        {
            var protocols = registry.Of<IProtocol>();
            _protocol = protocols.FirstOrDefault(protocol => Suggest.Same(protocol.Name, name.Text));
            _defaults = _protocol?.CreateDefault<IProtocol>();
            if (_protocol is null)
            {
                _binder.Report(name.Place, Suggest.Unknown("protocol", name.Text, protocols.Select(protocol => protocol.Name)));
            }
        }
    }

    /// <exception cref="InputException">The spec has mistakes.</exception>
    public static Spec Read(string path, Registry registry, IReadOnlyList<string> catalog)
    {
        var text = YamlFile.ReadText(path);
        var node = YamlFile.Parse(text, path);
        var root = node as Mapping ?? throw new InputException(node.Place,
            $"the file holds {node.Description}, but a spec has the keys name, protocol, data and detectors: 'harness init' writes one");
        var reader = new SpecReader(root, registry);
        var keys = reader._binder.TryBindPart<SpecKeys>(root, typeof(Presentation));
        var presentation = reader._binder.TryBindPart<Presentation>(root, typeof(SpecKeys));
        var cells = reader.Cells(Path.GetDirectoryName(path) ?? "", catalog);
        reader._binder.ThrowIfMistaken();
        return new(path, text, keys!, presentation!, cells, reader._binder.PlaceOf);
    }

    private List<CellSpec> Cells(string folder, IReadOnlyList<string> catalog)
    {
        var entries = Items("data").Select(item => _binder.Expand<DataSource>(item, typeof(DataSource), "data")).ToList();
        var dataSets = Distinct(Labels.Of([.. entries.SelectMany(variants => variants)], source => source.DisplayName), source => source);
        foreach (var item in Items("data").OfType<Mapping>())
        {
            CheckOrigin(item, folder, catalog);
        }

        // While a data entry is wrong its name is unknown, so values by data set cannot be held against the names.
        string[]? names = entries.Count > 0 && entries.All(variants => variants.Count > 0) ? [.. dataSets.Select(data => data.Name).Distinct()] : null;
        if (names is null)
        {
            _ = (Scenarios(new("", null)), Detectors(new("", null)));
            return [];
        }

        List<CellSpec> cells = [];
        foreach (var data in dataSets)
        {
            var (scenarios, detectors) = (Scenarios(new(data.Name, names)), Detectors(new(data.Name, names)));
            if (cells.Count + (long)scenarios.Count * detectors.Count > MaxCells)
            {
                _binder.Report(_root.Place, $"the grids make more than {MaxCells} cells: shorten them, or split the spec");
                return [];
            }

            cells.AddRange(from scenario in scenarios from detector in detectors select new CellSpec(data, scenario, detector));
        }

        return cells;
    }

    private void CheckOrigin(Mapping entry, string folder, IReadOnlyList<string> catalog)
    {
        if (entry["catalog"] is Scalar { IsNull: false } name && !catalog.Any(known => Suggest.Same(known, name.Text)))
        {
            _binder.Report(name.Place, Suggest.Unknown("data set", name.Text, catalog));
        }

        if (entry["file"] is Scalar { IsNull: false } file && !File.Exists(Path.Combine(folder, file.Text))
            && !(entry["optional"] is Scalar optional && Scalars.Parse(optional.Text, typeof(bool)) is true))
        {
            _binder.Report(file.Place, $"there is no file '{Path.Combine(folder, file.Text)}': give its path relative to the spec");
        }
    }

    private IReadOnlyList<Labelled<Scenario>> Scenarios(ByDataSet dataSet)
    {
        if (_protocol is null || _defaults is null)
        {
            return [];
        }

        var samples = _binder.Expand<object>(Given("sample") ?? new Mapping(_root.Place, []), _protocol.Options, "sample", dataSet);
        IReadOnlyList<Variant<Configured<IChange>?>> changes = [new(null)];
        if (_defaults.TakesChanges)
        {
            changes = Expand<Configured<IChange>?>("changes", typeof(Configured<IChange>), dataSet, new Scalar(_root.Place, "none"));
        }
        else if (Given("changes") is { } misplaced)
        {
            _binder.Report(misplaced.Place, $"the protocol {_protocol.Name} takes no changes: remove them");
        }

        var scenarios = from change in changes
                        from sample in samples
                        select new Variant<Scenario>(new(new(_protocol, sample.Value), change.Value), change.Given.AddRange(sample.Given));
        return Distinct(
            Labels.Of([.. scenarios.Take(MaxCells + 1)], scenario => scenario.Change is { } change ? NameOf(change) : PlainScenario),
            scenario => scenario.Change ?? scenario.Protocol.Options);
    }

    private IReadOnlyList<Labelled<Configured>> Detectors(ByDataSet dataSet)
    {
        var role = typeof(Configured<>).MakeGenericType(_defaults?.Role ?? typeof(object));
        return Distinct(Labels.Of(Expand<Configured>("detectors", role, dataSet), NameOf), detector => detector);
    }

    private static string NameOf(Configured configured) => configured.Label ?? configured.Component.Name;

    private List<Variant<T>> Expand<T>(string key, Type type, ByDataSet dataSet, Node? fallback = null) =>
        [.. (Given(key) is null && fallback is not null ? [fallback] : Items(key))
            .SelectMany(item => _binder.Expand<T>(item, type, key, dataSet)).Take(MaxCells + 1)];

    private Node? Given(string key) => _root[key] is Scalar { IsNull: true } ? null : _root[key];

    private IReadOnlyList<Node> Items(string key)
    {
        switch (_root[key])
        {
            case null:
                return [];
            case Scalar { IsNull: true } or Sequence { Items: [] }:
                _binder.Report(_root[key]!.Place, $"'{key}' is empty: list at least one");
                return [];
            case var node:
                return (node as Sequence)?.Items ?? [node];
        }
    }

    private IReadOnlyList<Labelled<T>> Distinct<T>(IReadOnlyList<Labelled<T>> entries, Func<T, object> written)
    {
        foreach (var twin in entries.GroupBy(entry => entry.Label).SelectMany(twins => twins.Skip(1)))
        {
            _binder.Report(_binder.PlaceOf(written(twin.Value)), $"'{twin.Label}' stands here a second time: remove it, or give it a 'name' of its own");
        }

        return entries;
    }
}
