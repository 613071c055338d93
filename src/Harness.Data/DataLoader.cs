using Harness.Data.Formats;
using Harness.Methods;

namespace Harness.Data;

/// <summary>Loads and prepares data sets. It is thread-safe.</summary>
internal sealed class DataLoader(Action<string> notify)
{
    public IReadOnlyList<string> CatalogNames { get; } = [];

    public static DataLoader FromEnvironment(Action<string> notify) => new(notify);

    public (DataSet Data, Provenance Provenance) Load(DataSource source, string folder, Rng random)
    {
        if (source.Generate is { } generator)
        {
            return (generator.Create().Generate(random), new($"the generator {generator.Component.Name}"));
        }

        var file = source.File ?? throw new DataUnavailableException($"the catalog has no '{source.Catalog}'");
        notify($"reading {file}");
        var lines = TextDecoding.Decode(File.ReadAllBytes(Path.Combine(folder, file))).Split('\n', StringSplitOptions.RemoveEmptyEntries);
        var rows = Matrix.FromRows([.. lines.Skip(1).Select(line => Array.ConvertAll(line.Split(','), double.Parse))]);
        return (new(rows, lines[0].Split(',')), new(Path.GetFileName(file)));
    }

    public (DataSet Baseline, DataSet Recent) LoadPair(DataSource baseline, DataSource recent, string folder, Rng random) =>
        (Load(baseline, folder, random).Data, Load(recent, folder, random).Data);
}
