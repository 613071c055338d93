using Harness.Reports.Text;
using OxyPlot;

namespace Harness.Reports.Charts;

/// <summary>A drawing in no particular format.</summary>
/// <param name="Title">What it shows.</param>
/// <param name="Width">Its width, in points where it is printed.</param>
/// <param name="Height">Its height.</param>
/// <param name="Draw">Draws it with its top left corner at a point.</param>
internal sealed record Picture(string Title, int Width, int Height, Action<IRenderContext, ScreenPoint> Draw)
{
    public static OxyColor Ink { get; } = OxyColor.Parse("#1c2430");

    public static void Write(IRenderContext canvas, ScreenPoint place, string text, double size, HorizontalAlignment alignment) =>
        canvas.DrawText(
            place, Plot.Literal(text), Ink, "Arial", size, FontWeights.Normal, 0, alignment, VerticalAlignment.Middle);

    /// <summary>A drawing in two sizes, of which a page shows the one whose type can be read on the screen.</summary>
    public static Markup ForAnyScreen(Func<PlotSize, Picture> draw) =>
        new(draw(PlotSize.Large).InPage("plot wide").Html + draw(PlotSize.Small).InPage("plot narrow").Html);

    /// <summary>For a page, whose style sheet knows it as <paramref name="kind"/>.</summary>
    public Markup InPage(string kind) => Svg.Draw(kind, Width, Height, Title, canvas => Draw(canvas, default));
}
