using FieldGen.Codes;

namespace FieldGen.Formats;

/// <summary>The order of a field, split as p^m.</summary>
internal sealed class FieldOrder
{
    /// <exception cref="InputException">There is no such field, or it is too large.</exception>
    public FieldOrder(long order)
    {
        if (order > Limits.FieldOrder)
            throw new InputException($"The field's order is above the limit of {Limits.FieldOrder}.");
        Order = (int)Math.Max(order, 0);
        Prime = 2;
        while (Order % Prime != 0 && Prime < Order)
            Prime = Prime * Prime > Order ? Order : Prime + 1;
        int rest = Order;
        for (; rest > 1 && rest % Prime == 0; rest /= Prime)
            Degree++;
        if (rest != 1 || Degree == 0)
            throw new InputException($"There is no field of order {order}: it is not a prime power.");
    }

    public int Order { get; }

    public int Prime { get; }

    public int Degree { get; }

    /// <summary>The q of GF(q²), or null if the order is no square.</summary>
    public int? SubfieldOrder => Degree % 2 == 0 ? (int)Math.Sqrt(Order) : null;

    /// <summary>The name as Magma prints it: GF(11^2).</summary>
    public string AsPower => Degree == 1 ? ToString() : "GF(" + Prime.Text() + "^" + Degree.Text() + ")";

    public override string ToString() => "GF(" + Order.Text() + ")";
}
