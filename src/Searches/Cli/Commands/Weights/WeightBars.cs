using System.Globalization;
using System.Numerics;
using System.Text;

namespace FieldGen.Cli.Commands.Weights;

/// <summary>Draws a weight distribution for a terminal of 80 columns.</summary>
internal static class WeightBars
{
    private const int Width = 44, MostDigits = 26;
    private const string Eighths = " ▏▎▍▌▋▊▉";

    /// <summary>
    /// One bar for each weight that occurs. A single word has the thinnest, and the rest grow with the
    /// logarithm.
    /// </summary>
    public static string Draw(IReadOnlyList<BigInteger> counts)
    {
        double top = Math.Max(BigInteger.Log10(counts.Max()), 1);
        var text = new StringBuilder("\nweight  words, on a log scale\n");
        foreach ((int weight, BigInteger count) in counts.Index().Where(entry => !entry.Item.IsZero))
        {
            int length = 1 + (int)Math.Round(BigInteger.Log10(count) / top * ((8 * Width) - 1));
            string bar = (new string('█', length / 8) + Eighths[length % 8]).TrimEnd();
            text.Append(CultureInfo.InvariantCulture, $"{weight,6}  {bar,-Width} {Figure(count)}\n");
        }
        return text.ToString();
    }

    private static string Figure(BigInteger count) =>
        count.ToString(CultureInfo.InvariantCulture) is { Length: <= MostDigits } exact
            ? exact
            : "≈ " + count.ToString("0.000e0", CultureInfo.InvariantCulture);
}
