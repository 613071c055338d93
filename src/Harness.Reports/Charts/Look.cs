using Harness.Experiments.Results;
using Harness.Reports.Html;
using OxyPlot;

namespace Harness.Reports.Charts;

/// <summary>How one trace is drawn. Markers and dashes differ along with colours, so that series stay apart in grey print.</summary>
internal sealed record Look(OxyColor Colour, double[]? Dashes, MarkerType Marker, double Thickness)
{
    public const double MarkerSize = 3.6;

    /// <summary>
    /// Okabe and Ito's colours, which people with any common colour-blindness tell apart, with olive for their pale yellow.
    /// </summary>
    private static readonly OxyColor[] Palette =
        Array.ConvertAll(["#0072b2", "#d55e00", "#009e73", "#cc79a7", "#1c2430", "#e69f00", "#56b4e9", "#8a8422"], OxyColor.Parse);

    private static readonly double[]?[] DashStyles = [null, [7, 3], [2, 2.5], [9, 3, 2, 3], [4, 3]];

    private static readonly MarkerType[] Markers =
        [MarkerType.Circle, MarkerType.Triangle, MarkerType.Square, MarkerType.Diamond, MarkerType.Cross, MarkerType.Plus,
            MarkerType.Star];

    public static int Colours => Palette.Length;

    public static OxyColor Grey { get; } = OxyColor.Parse("#6b7480");

    /// <summary>Markers made of strokes need an outline, and the others none.</summary>
    public OxyColor Outline => Marker is MarkerType.Cross or MarkerType.Plus or MarkerType.Star ? Colour : OxyColors.Undefined;

    public static Look Of(Trace trace, int index) => trace switch
    {
        { Mark: Mark.Contours } => new(Grey, null, MarkerType.None, 1),
        { Guide: true } => new(Grey, [4, 4], MarkerType.Plus, 1.1),

        // A long series is too jagged for dashes to be seen.
        { Mark: Mark.Line, X.Length: > 400 } => new(Palette[index % Colours], null, MarkerType.None, 1),
        _ => new(Palette[index % Colours], DashStyles[index % DashStyles.Length], Markers[index % Markers.Length], 1.7),
    };

    /// <summary>A sample for a legend.</summary>
    public Markup Swatch(Trace trace) => Svg.Draw("swatch", 30, 14, null, canvas =>
    {
        if (trace.Mark != Mark.Points)
        {
            ScreenPoint[] ends = trace.Mark == Mark.Verticals ? [new(15, 0), new(15, 14)] : [new(0, 7), new(30, 7)];
            canvas.DrawLine(ends, Colour, Thickness, EdgeRenderingMode.Automatic, Dashes);
        }

        if (trace.Mark == Mark.Points || trace.Measured)
        {
            canvas.DrawMarker(new(15, 7), Marker, null, MarkerSize, Colour, Outline, 1.4, EdgeRenderingMode.Automatic);
        }
    });
}
