using System.Xml.Linq;
using OxyPlot;

namespace FieldGen.Cli.Commands.Report;

/// <summary>An OxyPlot model drawn as SVG that scales with its box.</summary>
/// <param name="Model">The plot; see <see cref="NewModel"/>.</param>
/// <param name="Width">Its natural width in pixels.</param>
/// <param name="Height">Its natural height in pixels.</param>
/// <param name="Description">What it shows, for a screen reader.</param>
internal sealed record Plot(PlotModel Model, int Width, int Height, string Description)
{
    public static OxyColor Ink { get; } = OxyColor.Parse("#1c2430");

    public static OxyColor Accent { get; } = OxyColor.Parse("#2f6fb0");

    public static OxyColor Rule { get; } = OxyColor.Parse("#dde2e8");

    /// <summary>An empty model in the page's style.</summary>
    public static PlotModel NewModel() => new()
    {
        Background = OxyColors.White,
        TextColor = Ink,
        DefaultFont = "Arial, Helvetica, sans-serif",
        PlotAreaBorderThickness = new(0),
    };

    /// <summary>The plot as part of a page, on which no other has the same <paramref name="id"/>.</summary>
    public Html Inline(string id) => Html.Trusted(Draw(id));

    public string ToFile() => Draw("plot") + "\n";

    private string Draw(string id)
    {
        var svg = XElement.Parse(SvgExporter.ExportToString(Model, Width, Height, isDocument: false, new RoomyText()));
        svg.SetAttributeValue("viewBox", $"0 0 {Width} {Height}");
        svg.SetAttributeValue("role", "img");
        svg.SetAttributeValue("aria-label", Description);

        // OxyPlot numbers the clipping paths of every plot from one, and on a page they share their names.
        foreach (XAttribute name in svg.Descendants().Attributes("id"))
            name.Value = $"{id}-{name.Value}";
        foreach (XAttribute use in svg.Descendants().Attributes("clip-path"))
            use.Value = use.Value.Replace("#", $"#{id}-", StringComparison.Ordinal);
        return svg.ToString(SaveOptions.DisableFormatting);
    }

    /// <summary>
    /// Measures text for the widest font that a browser is likely to choose, since OxyPlot clips it to that
    /// size.
    /// </summary>
    private sealed class RoomyText() : PdfRenderContext(1, 1, OxyColors.White)
    {
        public override OxySize MeasureText(string text, string fontFamily, double fontSize, double fontWeight) =>
            new(0.64 * fontSize * (text?.Length ?? 0), 1.3 * fontSize);
    }
}
