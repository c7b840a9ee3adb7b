using System.Numerics;
using OxyPlot;
using OxyPlot.Axes;
using OxyPlot.Series;

namespace FieldGen.Cli.Commands.Report;

/// <summary>A weight distribution as bars on a log scale.</summary>
internal static class WeightPlot
{
    // The bars stand below 10⁰, so that a single word shows.
    private const double Foot = -0.04;

    public static Plot Of(IReadOnlyList<BigInteger> counts)
    {
        // Counts overflow a double, so the axis is linear in their logarithms.
        double top = Math.Max(Math.Ceiling(BigInteger.Log10(counts.Max())), 1);
        PlotModel model = Plot.NewModel();
        model.Axes.Add(new LinearAxis
        {
            Position = AxisPosition.Bottom,
            Title = "weight",
            Minimum = -0.6,
            Maximum = counts.Count - 0.4,
            MinimumMajorStep = 1,
            MinorTickSize = 0,
        });
        model.Axes.Add(new LinearAxis
        {
            Position = AxisPosition.Left,
            Title = "words",
            Minimum = Foot * top,
            Maximum = top,
            MinimumMajorStep = 1,
            IntervalLength = 30,
            AxisTitleDistance = 10,
            TickStyle = TickStyle.None,
            MajorGridlineStyle = LineStyle.Solid,
            MajorGridlineColor = Plot.Rule,
            LabelFormatter = PowerOfTen,
        });
        var bars = new RectangleBarSeries { FillColor = Plot.Accent, StrokeThickness = 0, LabelFormatString = null };
        foreach ((int weight, BigInteger count) in counts.Index().Where(entry => !entry.Item.IsZero))
            bars.Items.Add(new(weight - 0.4, Foot * top, weight + 0.4, BigInteger.Log10(count)));
        model.Series.Add(bars);
        return new(model, 440, 240, "The number of words of each weight, on a log scale");
    }

    private static string PowerOfTen(double exponent) =>
        "10" + string.Concat($"{(int)Math.Round(exponent)}".Select(digit => "⁰¹²³⁴⁵⁶⁷⁸⁹"[digit - '0']));
}
