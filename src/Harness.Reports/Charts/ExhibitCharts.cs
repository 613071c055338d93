using Harness.Experiments.Analysis;
using Harness.Experiments.Results;

namespace Harness.Reports.Charts;

/// <summary>Charts of the figures that trials stored.</summary>
internal static class ExhibitCharts
{
    /// <summary>Figures of one title make one chart. Those whose title is their own share a chart at the end.</summary>
    public static IEnumerable<Chart> All(ExperimentResult result)
    {
        var design = new Design(result.Cells);
        string[] place = [Dimension.Dataset.Label, .. design.Remaining([Dimension.Dataset.Label], Dimension.Scenario)];
        var panels = (
            from cell in result.Cells
            from figure in cell.Info.Exhibits.OfType<Figure>().Index()
            let name = Design.Label(cell, figure.Item.Overlay ? place : [.. place, Dimension.Detector.Label])
            group (cell.Info.Detector, Figure: figure.Item)
            by (figure.Item.Title, Name: name, figure.Item.Overlay ? 0 : figure.Index) into shown
            select (shown.Key.Title, Panel: Draw(shown.Key.Name, [.. shown]))).ToArray();
        var titles = panels.ToLookup(panel => panel.Title, panel => panel.Panel);
        var lone = titles.Where(title => title.Count() == 1).ToArray();
        var pooled = lone.Length > 1 ? lone : [];
        Panel[] others = [.. pooled.Select(title => title.First() with { Title = $"{title.First().Title}: {title.Key}" })];
        return
        [
            .. titles.Except(pooled).Select(title => new Chart(title.Key, null, [.. title])),
            .. others.Length > 0
                ? [new Chart(titles.Count > pooled.Length ? "Other figures" : "", null, others)]
                : Array.Empty<Chart>(),
        ];
    }

    private static Panel Draw(string name, (string Detector, Figure Figure)[] figures)
    {
        var first = figures[0].Figure;
        return new(name, new(first.XLabel, first.LogX), new(first.YLabel, first.LogY),
        [
            .. from shown in figures
               from layer in shown.Figure.Layers
               let label = !first.Overlay ? layer.Name
                   : shown.Figure.Layers.Count == 1 ? shown.Detector
                   : $"{shown.Detector}: {layer.Name}"
               select new Trace(layer.Mark, label, Widen(layer.X), Widen(layer.Y)) { Z = Widen(layer.Z ?? []) },
        ]);
    }

    private static double[] Widen(float[] values) => Array.ConvertAll(values, value => (double)value);
}
