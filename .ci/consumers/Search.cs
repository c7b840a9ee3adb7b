using FieldGen;
using FieldGen.Search;

var options = new SearchOptions<GF529> { Length = 8, Distance = 5, TimeLimit = TimeSpan.FromMinutes(1) };
if (CodeSearch.Run(options).Best is { } find)
    Console.WriteLine($"[{find.Code.Length}, {find.Code.Dimension}, {find.Distance.Exact}]");

[GaloisField(23, 2)]
internal readonly partial struct GF529;
