using Harness.Data;
using Harness.Methods.Scorers;
using Harness.Results.Cells;

namespace Harness.Experiments.Protocols;

/// <summary>What the first trial of an anomaly cell shows in the report.</summary>
internal static class AnomalyFigures
{
    public static void Show(Trial trial, IScoreModel model, DataSet fitted, DataSet scored, double[] scores, RocCurve? roc)
    {
        if (roc is not null)
        {
            trial.Show(new Figure("ROC curve", "False-positive rate", "True-positive rate", [roc.Thinned()]) { Overlay = true });
            if (roc.LooksFlipped)
            {
                trial.Show(new Warning("The scores look flipped: the first trial's AUC is well below 0.5. A method can fail "
                    + "so badly, but check that higher means more anomalous, and that the label 1 marks the anomalies."));
            }
        }

        if (ScaleWarnings.OfWildCell(scored, scores, fitted) is { } wild)
        {
            trial.Show(new Warning($"{wild}."));
        }
        else if (roc?.Thresholds <= 2)
        {
            trial.Show(new Warning("The scores take at most two values, so they hardly rank the rows: give scores, not labels."));
        }

        if (model is IDensityModel density)
        {
            DensityFit.Illustrate(trial, density);
        }

        if (scored.Columns is [var x, var y])
        {
            var rows = scored.Features;
            var byClass = Enumerable.Range(0, rows.Rows).ToLookup(row => scored.Labels?[row] == 1);
            Layer[] layers =
            [
                PlaneLayers.Contours("score", rows, model.Score),
                PlaneLayers.Points(roc is null ? "rows" : "normal", rows, [.. byClass[false]]),
                PlaneLayers.Points("anomalous", rows, [.. byClass[true]]),
            ];
            trial.Show(new Figure("Contours of the anomaly score", x, y, [.. layers.Where(layer => layer.X.Length > 0)]));
        }
    }
}
