namespace FieldGen.Generators.Algebra;

/// <summary>A finite field whose elements are their indices.</summary>
internal sealed class FiniteField : ResidueRing
{
    public const int MaxOrder = 65536;

    private int[]? _logarithms;

    private FiniteField(int characteristic, IReadOnlyList<int> modulus, IReadOnlyList<int> conway)
        : base(characteristic, modulus)
    {
        Primitive = IsRoot(X, conway) ? X : LeastRoot(conway);
    }

    /// <summary>The generator w: a root of Conway's polynomial, whatever the modulus.</summary>
    public int Primitive { get; }

    public bool IsQuadratic => Degree % 2 == 0;

    /// <summary>The q of a field of order q².</summary>
    public int SubfieldOrder => Integers.Power(Characteristic, Degree / 2);

    public IEnumerable<int> Elements => Enumerable.Range(0, Order);

    /// <summary>GF(p^degree) by a monic irreducible modulus, or by Conway's.</summary>
    public static FiniteField Create(int p, int degree, IReadOnlyList<int>? modulus = null)
    {
        var conway = Conway.Polynomial(p, degree);
        return new FiniteField(p, modulus ?? conway, conway);
    }

    /// <summary>The logarithm of a non-zero element to the base <see cref="Primitive"/>.</summary>
    public int Log(int a) => (_logarithms ??= Logarithms())[a];

    /// <summary>1, a, a², ... without end.</summary>
    public IEnumerable<int> Powers(int a)
    {
        for (int power = 1; ; power = Multiply(power, a))
            yield return power;
    }

    private int[] Logarithms()
    {
        int[] logarithms = new int[Order];
        int exponent = 0;
        foreach (int power in Powers(Primitive).Take(Order - 1))
            logarithms[power] = exponent++;
        return logarithms;
    }

    private int LeastRoot(IReadOnlyList<int> polynomial) => Elements.First(a => IsRoot(a, polynomial));
}
