using System.Numerics;
using FieldGen.Codes;

namespace FieldGen.Formats;

/// <summary>How the roots and integers of one written matrix map into the Conway field.</summary>
internal sealed class FieldModel<T>
    where T : unmanaged, IFiniteField<T>
{
    private readonly IntegerMeaning stated, asked;
    private readonly Modulus? option;

    /// <exception cref="InputException">A modulus is unfit, or the option's differs from the file's.</exception>
    public FieldModel(NamedField field, IntegerMeaning stated, ReadOptions options)
    {
        (this.stated, asked, option) = (stated, options.Integers, options.Modulus);
        HasModulus = (field.Modulus ?? option) is not null;
        Root = HasModulus ? (field.Modulus ?? option)!.Root<T>() : T.Primitive;
        if (field.IsConway && field.Modulus is not null && Root != T.Primitive)
            throw new InputException($"The modulus {field.Modulus} is not the Conway polynomial, which a record must have.");
        if (field.IsConway || field.Modulus is not null)
            Agree(field.Modulus is null ? T.Primitive : Root);
    }

    /// <summary>The root of the modulus.</summary>
    public T Root { get; }

    /// <summary>Whether the file or an option says which polynomial the root satisfies.</summary>
    public bool HasModulus { get; }

    public bool ReadsLogs => asked == IntegerMeaning.Logs;

    /// <summary>GAP's Z(q), or the root of any field that the file declares.</summary>
    public T RootOf(NamedField field)
    {
        FieldOrder order = field.Order ?? throw new InputException(field.Fault!.TrimEnd('.'));
        if (!field.LiesIn(new FieldOrder(T.Order)) || (field.Modulus is not null && order.Order != T.Order))
            throw new InputException($"it belongs to {order}, not GF({T.Order})");
        if (field.Modulus is not null)
            return Agree(field.Modulus.Root<T>());

        // Conway polynomials are chosen so that this power of w is the Conway root of the subfield.
        return (order.Degree == 1 ? T.Primitive : Agree(T.Primitive)).Pow((T.Order - 1) / (order.Order - 1));
    }

    public T Agree(T root) => option is null || T.Degree == 1 || option.Root<T>() == root
        ? root
        : throw new InputException($"--modulus {option} contradicts the modulus that the file gives or implies.");

    /// <summary>An entry that is a bare integer.</summary>
    public T Integer(long value)
    {
        if (stated == IntegerMeaning.Unsaid)
            return Integer(value, asked);
        T element = stated == IntegerMeaning.Logs ? Power(value)
            : Integer(value, stated == IntegerMeaning.Digits && value < 0 ? IntegerMeaning.Residues : stated);
        return asked == IntegerMeaning.Unsaid || asked == stated || element == Integer(value, asked)
            ? element
            : throw new InputException("--integers contradicts what this format means by it");
    }

    public T Integer(long value, IntegerMeaning meaning)
    {
        int p = T.Characteristic;
        if (meaning == IntegerMeaning.Logs)
            return value >= -1 ? Power(value) : throw new InputException("a logarithm is at least 0, or −1 for zero");
        if (meaning == IntegerMeaning.Residues || (value >= 0 && value < p))
            return T.FromInteger(value);
        if (meaning == IntegerMeaning.BelowP)
            throw new InputException($"a record has only the integers 0 to {p - 1}, w and w^k");

        // In characteristic 2 nobody writes −1 for 1, so there it can only be a logarithm.
        if (meaning == IntegerMeaning.Unsaid && value < 0 && value > -p && p > 2)
            return T.FromInteger(value);
        bool isIndex = value >= 0 && value < T.Order;
        if (isIndex && (meaning == IntegerMeaning.Digits || T.Order == 4))
            return FromDigits(value);
        throw new InputException(
            meaning == IntegerMeaning.Unsaid && isIndex
                ? "it may be base-p digits or a logarithm; --integers digits|logs says which"
            : meaning == IntegerMeaning.Unsaid && value == -1 ? "if it is the logarithm of zero, give --integers logs"
            : $"it is not from 0 to {T.Order - 1}");
    }

    private T FromDigits(long value) =>
        value == 0 ? T.Zero : (FromDigits(value / T.Characteristic) * Root) + T.FromInteger(value);

    private T Power(long log) =>
        log == -1 ? T.Zero
        : Root == T.Primitive || BigInteger.GreatestCommonDivisor(Root.Log(), T.Order - 1).IsOne ? Root.Pow(log)
        : throw new InputException("logarithms need a modulus whose root is primitive");
}
