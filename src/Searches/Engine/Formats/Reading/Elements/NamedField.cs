using FieldGen.Codes;

namespace FieldGen.Formats;

/// <summary>A field as a file names it. One that cannot be used has a fault, which matters only if a matrix is over it.</summary>
internal sealed record NamedField(FieldOrder? Order, string? Fault = null)
{
    public Modulus? Modulus { get; init; }

    /// <summary>Whether the file settles that the modulus is Conway's, as a program that names no other does.</summary>
    public bool IsConway { get; init; }

    /// <summary>Whether this is only the least field that holds the entries, as with GAP's Z(q).</summary>
    public bool IsLeast { get; init; }

    /// <summary>Another field that the same line of prose names.</summary>
    public NamedField? Rival { get; init; }

    public static NamedField Of(long order)
    {
        try
        {
            return new(new FieldOrder(order));
        }
        catch (InputException refusal)
        {
            return new(null, refusal.Message);
        }
    }

    /// <summary>p^m, held back from overflow.</summary>
    public static long Power(long p, long m)
    {
        long power = 1;
        for (long i = 0; i < Math.Min(m, 64) && power <= Limits.FieldOrder; i++)
            power *= Math.Min(p, int.MaxValue);
        return power;
    }

    /// <summary>The field as a program means it.</summary>
    public NamedField InProgram() => Modulus is null ? this with { IsConway = true } : this;

    /// <summary>This field or the rival that has the given order.</summary>
    public NamedField? Find(FieldOrder? order)
    {
        NamedField? field = this;
        while (field is not null && field.Order?.Order != order?.Order)
            field = field.Rival;
        return field;
    }

    public bool LiesIn(FieldOrder? field) => Order is not null && Order.Prime == field?.Prime && field.Degree % Order.Degree == 0;
}
