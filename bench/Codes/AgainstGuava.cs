using System.ComponentModel;
using System.Diagnostics;
using FieldGen.Bench.Peers;
using FieldGen.Codes;
using FieldGen.Distance;
using static System.FormattableString;

namespace FieldGen.Bench.Codes;

/// <summary>
/// Distances and weights of seeded random codes beside GUAVA's, warm and on one thread. The answers must
/// agree.
/// </summary>
internal static partial class AgainstGuava
{
    private static readonly DistanceOptions OneThread = new() { Threads = 1 };

    private static (string Name, Func<string> Measure)[] Cases =>
    [
        Case<GF2>(Guava.MinimumWeight, 64, 32),
        Case<GF2>(Guava.MinimumWeight, 100, 50),
        Case<GF2>(Guava.MinimumWeight, 120, 60),
        Case<GF2>(Guava.MinimumWeight, 128, 32),
        Case<GF2>(Guava.MinimumWeight, 100, 70),
        Case<GF3>(Guava.MinimumWeight, 48, 24),
        Case<GF3>(Guava.MinimumWeight, 64, 32),
        Case<GF3>(Guava.MinimumWeight, 80, 20),
        Case<GF3>(Guava.MinimumWeight, 60, 40),
        Case<GF4>(Guava.MinimumDistance, 12, 6),
        Case<GF4>(Guava.MinimumDistance, 30, 15),
        Case<GF9>(Guava.MinimumDistance, 20, 10),
        Case<GF25>(Guava.MinimumDistance, 14, 7),
        Case<GF121>(Guava.MinimumDistance, 10, 5),
        Case<GF121>(Guava.MinimumDistance, 14, 7),
        Case<GF2>(Guava.Weights, 24, 12),
        Case<GF2>(Guava.Weights, 56, 28),
        Case<GF2>(Guava.Weights, 1000, 22),
        Case<GF2>(Guava.Weights, 127, 103),
        Case<GF3>(Guava.Weights, 32, 16),
        Case<GF4>(Guava.Weights, 12, 6),
        Case<GF4>(Guava.Weights, 26, 13),
        Case<GF9>(Guava.Weights, 16, 8),
        Case<GF9>(Guava.Weights, 60, 7),
        Case<GF49>(Guava.Weights, 100, 4),
        Case<GF121>(Guava.Weights, 8, 4),
        Case<GF121>(Guava.Weights, 24, 12),
    ];

    /// <summary>Prints, in Markdown, the rows whose names hold all the given words.</summary>
    /// <returns>False if GAP is missing although FIELDGEN_REQUIRE_PEERS=1.</returns>
    public static bool Run(string[] words)
    {
        Console.WriteLine("\nAgainst GUAVA: milliseconds\n");
        Console.WriteLine("| function | code | GUAVA | FieldGen | ratio |\n|---|---|---:|---:|---:|");
        try
        {
            foreach ((string name, Func<string> measure) in Cases.Where(row => words.All(row.Name.Contains)))
                Console.WriteLine($"| {name} | {measure()} |");
            return true;
        }
        catch (Win32Exception)
        {
            Console.Error.WriteLine("GAP is not installed. Its cases are left out.");
            return Environment.GetEnvironmentVariable("FIELDGEN_REQUIRE_PEERS") != "1";
        }
    }

    private static (string, Func<string>) Case<T>(string function, int length, int dimension)
        where T : unmanaged, IFiniteField<T> =>
        ($"{function} | [{length},{dimension}] over GF({T.Order})", () => Measure<T>(function, length, dimension));

    private static string Measure<T>(string function, int length, int dimension)
        where T : unmanaged, IFiniteField<T>
    {
        var random = new SeededRandom(1, length, dimension);
        Matrix<T> right = Matrix.Create(dimension, length - dimension, (_, _) => random.Element<T>());
        var code = new LinearCode<T>(Matrix.Beside(Matrix.Identity<T>(dimension), right));
        (double Seconds, string Answer)? theirs = Guava.Time(function, code);
        (double seconds, string answer) = function == Guava.Weights
            ? Time(() => string.Join(' ', WeightDistribution.Of(code, OneThread).Counts!))
            : Time(() => $"{MinimumDistance.Of(code, OneThread)!.Exact}");
        double limit = Guava.Limit.TotalSeconds;
        if (theirs is not { } peer)
            return Invariant($"> {1e3 * limit} | {1e3 * seconds:F3} | > {limit / seconds:F0}");
        return peer.Answer == answer
            ? Invariant($"{1e3 * peer.Seconds:F3} | {1e3 * seconds:F3} | {peer.Seconds / seconds:F1}")
            : throw new InvalidOperationException($"For a {code}, GUAVA gives {peer.Answer} and FieldGen {answer}.");
    }

    private static (double Seconds, string Answer) Time(Func<string> work)
    {
        string answer = work();
        var times = new List<double>();
        while (times.Count < 3 && times.Sum() < 1)
        {
            long start = Stopwatch.GetTimestamp();
            work();
            times.Add(Stopwatch.GetElapsedTime(start).TotalSeconds);
        }
        return (times.Min(), answer);
    }

    // Nested, so that the field benchmarks pass over them.
    [GaloisField(2, 1)] private readonly partial struct GF2;
    [GaloisField(3, 1)] private readonly partial struct GF3;
}
