using System.Text.Json.Nodes;
using FieldGen.Search;
using FieldGen.Unitary.Symmetry;

namespace FieldGen.Cli.Commands.Search;

/// <summary>Prints the symmetry families that fit a field and a length.</summary>
internal static class FamilyList
{
    private const int MostDigits = 20;

    public static void Print<T>(TextWriter output, int length, bool json)
        where T : unmanaged, IQuadraticField<T>
    {
        CodeSearch.CheckLength(length);
        IReadOnlyList<SymmetryFamily<T>> families = SymmetryFamilies.For<T>(length);
        int width = families.Max(family => family.Name.Length) + 2;
        if (!json)
            output.WriteLine($"{"family".PadRight(width)}permutations used   members, roughly");
        foreach (SymmetryFamily<T> family in families)
        {
            int digits = (int)Math.Round(Math.Log10(Math.Max(family.Classes, 1)));
            string members = digits >= MostDigits ? $"10^{MostDigits} or more" : $"10^{digits}";
            output.WriteLine(json
                ? new JsonObject { ["family"] = family.Name, ["permutations"] = family.Order }.ToJsonString()
                : $"{family.Name.PadRight(width)}{family.Order,17}   {members}");
        }
    }
}
