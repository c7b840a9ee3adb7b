using System.Globalization;

namespace FieldGen.Catalogue;

/// <summary>
/// A row of the appendix of Lin Sok, "Construction of optimal Hermitian self-dual codes from unitary matrices".
/// </summary>
/// <param name="Number">The row's place in the whole appendix, counting from 1.</param>
/// <param name="Table">The label of its table.</param>
/// <param name="Field">The order q².</param>
/// <param name="Length">The length of the code.</param>
/// <param name="Distance">The distance as printed.</param>
/// <param name="Construction">The name of the construction.</param>
internal sealed record PaperRow(int Number, string Table, int Field, int Length, int Distance, string Construction)
{
    public static IReadOnlyList<PaperRow> All { get; } = Load();

    /// <summary>The distance that the paper cites from earlier work.</summary>
    public int? Earlier { get; init; }

    /// <summary>The theorem and case that the paper credits with the border.</summary>
    public string? Theorem { get; init; }

    /// <summary>δ θ β α γ a λ.</summary>
    public string? Border { get; init; }

    /// <summary>Why the printed distance is impossible, if it is.</summary>
    public string? Erratum => Attainable == Distance ? null : "every weight of a Hermitian self-dual code over GF(4) is even";

    /// <summary>The printed distance, or the right value for an erratum.</summary>
    public int Attainable => Field == 4 ? Distance - (Distance % 2) : Distance;

    private static PaperRow[] Load()
    {
        static int Integer(string cell) => int.Parse(cell, CultureInfo.InvariantCulture);
        static string? Optional(string cell) => cell.Length == 0 ? null : cell;
        return [.. EmbeddedData.Lines("paper-rows.csv").Skip(1)
            .Select(line => line.Split(','))
            .Select((cells, i) => new PaperRow(i + 1, cells[0], Integer(cells[1]), Integer(cells[2]), Integer(cells[3]), cells[5])
            {
                Earlier = cells[4].Length == 0 ? null : Integer(cells[4]),
                Theorem = Optional(cells[6]),
                Border = Optional(cells[7]),
            })];
    }
}
