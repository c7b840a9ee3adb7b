using System.CommandLine;
using FieldGen.Cli.Files;
using FieldGen.Codes;
using FieldGen.Constructions;
using FieldGen.Distance;

namespace FieldGen.Cli.Commands.Construct;

/// <summary>One application of a construction.</summary>
/// <param name="Parsed">The command line.</param>
/// <param name="Inputs">The matrices that it applies to, all over one field; none if it was given no file.</param>
/// <param name="Random">Draws the parameters that the user left open.</param>
/// <param name="Distance">The limits on any distance that it needs, or null under --no-distance.</param>
/// <param name="Interrupt">Ctrl-C.</param>
internal sealed record Job(
    ParseResult Parsed, CodeInFile[] Inputs, SeededRandom Random, DistanceOptions? Distance, CancellationToken Interrupt)
{
    /// <summary>What the user should know about the next code beyond its matrix, such as a parameter that was drawn.</summary>
    public OrderedDictionary<string, string> Notes { get; } = [];

    public LinearCode<T> Code<T>(int input = 0)
        where T : unmanaged, IFiniteField<T> => new(Inputs[input].Code.Matrix<T>());

    public T[]? Elements<T>(Option<string?> option, int count)
        where T : unmanaged, IFiniteField<T> =>
        Parsed.GetValue(option) is string text ? ElementList.Parse<T>(option.Name, text, count) : null;

    public TValue Noted<TValue>(string name, TValue value)
        where TValue : notnull
    {
        Notes[name] = value.ToString()!;
        return value;
    }

    public T[] Noted<T>(string name, T[] elements)
        where T : unmanaged, IFiniteField<T>
    {
        Notes[name] = string.Join(' ', elements);
        return elements;
    }

    /// <summary>Refuses an option together with any of those that it makes pointless.</summary>
    public void Exclusive(Option option, params Option[] others)
    {
        if (Given(option) && Array.Find(others, Given) is { } other)
            throw new InputException($"{option.Name} and {other.Name} cannot be used together.");
    }

    public bool Given(Option option) => Parsed.GetResult(option) is { Implicit: false };
}
