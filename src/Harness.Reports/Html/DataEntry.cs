using Harness.Analysis.Estimates;
using Harness.Common;
using Harness.Reports.Text;
using Harness.Results;
using Harness.Results.Cells;

namespace Harness.Reports.Html;

/// <summary>Data sets of one origin, which a report tells of once.</summary>
/// <param name="Name">Their names without grid values, or their number.</param>
/// <param name="Shape">Their sizes, if a few words can give them.</param>
/// <param name="Sizes">Else each size with the names that have it.</param>
/// <param name="Provenance">Their origin.</param>
/// <param name="Unavailable">Why they could not be loaded.</param>
internal sealed record DataEntry(string Name, string? Shape, string? Sizes, Provenance Provenance, string? Unavailable)
{
    private const int MostNamed = 4, MostShapes = 3;

    public string? Kind => Captions.Kind(Provenance.Fidelity);

    public static IEnumerable<DataEntry> All(ExperimentResult result) =>
        from data in result.Run.Data
        let origin = data.Provenance
        group data by (origin.Source, origin.Fidelity, origin.Credit, origin.Licence, origin.Note, data.Unavailable) into alike
        select Of(alike.ToLookup(data => BareName(result, data), Size), alike.First());

    private static DataEntry Of(ILookup<string, string> sizes, DataInfo first)
    {
        string[] names = [.. sizes.Select(named => named.Key)];
        var shapes = sizes.SelectMany(named => named).ToHashSet();
        var brief = names.Length == 1 || (names.Length <= MostNamed && shapes.Count == 1);
        var listed = sizes.GroupBy(named => Wording.List(named, MostShapes), named => named.Key)
            .Select(alike => $"{alike.Key} ({string.Join(", ", alike)})");
        return brief
            ? new(string.Join(", ", names), Wording.List(shapes, MostShapes), null, first.Provenance, first.Unavailable)
            : new(Wording.Count(names.Length, "data set"), null, string.Join("; ", listed), first.Provenance, first.Unavailable);
    }

    private static string Size(DataInfo data) =>
        data.Unavailable is null ? $"{data.Rows:N0}\u00A0×\u00A0{data.Columns:N0}" : "not run";

    private static string BareName(ExperimentResult result, DataInfo data) => result.Cells
        .Where(cell => cell.Info.Dataset == data.Name)
        .Select(cell => Design.Value(cell, Dimension.Dataset.Name)).FirstOrDefault(name => name.Length > 0, data.Name);
}
