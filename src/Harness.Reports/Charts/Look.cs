using Harness.Analysis.Verdicts;
using Harness.Results.Cells;
using OxyPlot;

namespace Harness.Reports.Charts;

/// <summary>
/// How one trace is drawn. Markers and dashes differ along with colours, so that series stay apart in grey print.
/// </summary>
internal sealed record Look(OxyColor Colour, double[]? Dashes, (MarkerType Shape, bool Filled) Marker, double Thickness)
{
    public const double MarkerSize = 3.6;

    /// <summary>
    /// Okabe and Ito's colours, with olive for their pale yellow. The first four stay furthest apart under red-green blindness,
    /// in which their green and their purple both turn grey.
    /// </summary>
    private static readonly OxyColor[] Palette =
        Array.ConvertAll(["#0072b2", "#d55e00", "#1c2430", "#56b4e9", "#009e73", "#e69f00", "#cc79a7", "#8a8422"],
            OxyColor.Parse);

    private static readonly double[]?[] DashStyles =
    [
        null, [7, 3], [2, 2.5], [9, 3, 2, 3], [6, 2, 1.5, 2, 1.5, 2], [14, 3], [3.5, 2], [1.5, 5], [5, 6], [2, 1.5, 2, 6],
    ];

    /// <summary>Neighbours differ in weight as well as in shape, as small shapes blur.</summary>
    private static readonly (MarkerType Shape, bool Filled)[] Markers =
    [
        (MarkerType.Circle, true), (MarkerType.Triangle, false), (MarkerType.Cross, false), (MarkerType.Square, false),
        (MarkerType.Diamond, true), (MarkerType.Plus, false), (MarkerType.Circle, false), (MarkerType.Triangle, true),
        (MarkerType.Star, false), (MarkerType.Square, true), (MarkerType.Diamond, false),
    ];

    public static int Colours => Palette.Length;

    public static OxyColor Grey { get; } = OxyColor.Parse("#6b7480");

    public OxyColor Fill => Marker.Filled ? Colour : OxyColors.Undefined;

    public OxyColor Outline => Marker.Filled ? OxyColors.Undefined : Colour;

    public static Look Of(Trace trace, int index) => trace switch
    {
        { Mark: Mark.Contours } => new(Grey, null, default, 1),
        { Backdrop: true } => new(OxyColor.Parse("#8a94a1"), null, default, 1.1),
        { Guide: true, Mark: Mark.Verticals } => new(Grey, [4, 4], default, 1.1),
        { Guide: true } => new(Grey, [4, 4], (MarkerType.Plus, false), 1.1),
        _ => new(Palette[index % Colours], DashStyles[index % DashStyles.Length], Markers[index % Markers.Length], 1.7),
    };

    /// <summary>The colour that a verdict has in a table. Only a value that differs gets a cross.</summary>
    public static Look Of(Verdict verdict) => verdict switch
    {
        Verdict.Reproduced => new(Palette[0], null, (MarkerType.Circle, true), 1),
        Verdict.Differs => new(Palette[1], null, (MarkerType.Cross, false), 1),
        Verdict.Inconclusive => new(Palette[^1], null, (MarkerType.Triangle, false), 1),
        _ => new(OxyColor.Parse("#9aa3ae"), null, (MarkerType.Square, false), 1),
    };

    public void DrawMarker(IRenderContext canvas, ScreenPoint place) =>
        canvas.DrawMarker(place, Marker.Shape, null, MarkerSize, Fill, Outline, 1.4, EdgeRenderingMode.Automatic);

    /// <summary>A sample for a legend.</summary>
    public Picture Sample(Trace trace) => new(trace.Name, trace.Mark == Mark.Points ? 12 : 44, 14, (canvas, corner) =>
    {
        ScreenPoint At(double x) => new(corner.X + x, corner.Y + 7);
        if (trace.Mark != Mark.Points)
        {
            canvas.DrawLine([At(0), At(44)], Colour, Thickness, EdgeRenderingMode.Automatic, Dashes);
        }

        if (trace.Mark is Mark.Points or Mark.Verticals || trace.Measured)
        {
            DrawMarker(canvas, At(trace.Mark == Mark.Points ? 6 : 22));
        }
    });
}
