namespace FieldGen.Generators.Algebra;

/// <summary>Polynomials over GF(p) modulo a monic one. An element is its coefficients read as base-p digits.</summary>
internal class ResidueRing(int characteristic, IReadOnlyList<int> modulus)
{
    private readonly int[] _modulus = [.. modulus];

    public int Characteristic { get; } = characteristic;

    public int Degree { get; } = modulus.Count - 1;

    public int Order { get; } = Integers.Power(characteristic, modulus.Count - 1);

    /// <summary>The coefficients of the modulus, low to high.</summary>
    public IReadOnlyList<int> Modulus => _modulus;

    /// <summary>The residue of x, which is a root of the modulus.</summary>
    public int X => Degree == 1 ? Negate(_modulus[0]) : Characteristic;

    public int[] Coefficients(int a) => Integers.Digits(a, Characteristic, Degree);

    public int Add(int a, int b) => AddMultiple(a, 1, b);

    public int Negate(int a) => AddMultiple(0, Characteristic - 1, a);

    public int Multiply(int a, int b)
    {
        int p = Characteristic;
        Span<long> product = stackalloc long[2 * Degree];
        product.Clear();
        for (int i = 0; b != 0; i++, b /= p)
        {
            long digit = b % p;
            for (int j = 0, rest = a; digit != 0 && rest != 0; j++, rest /= p)
                product[i + j] += digit * (rest % p);
        }

        for (int top = 2 * Degree - 2; top >= Degree; top--)
        {
            long excess = product[top] % p;
            for (int i = 0; excess != 0 && i < Degree; i++)
                product[top - Degree + i] += excess * (p - _modulus[i]);
        }

        int index = 0;
        for (int i = Degree - 1; i >= 0; i--)
            index = index * p + (int)(product[i] % p);
        return index;
    }

    /// <summary>A power; a negative exponent needs a non-zero element of a field.</summary>
    public int Pow(int a, int exponent)
    {
        if (exponent < 0)
            exponent = exponent % (Order - 1) + Order - 1;

        int power = 1;
        for (; exponent != 0; exponent >>= 1, a = Multiply(a, a))
        {
            if ((exponent & 1) != 0)
                power = Multiply(power, a);
        }

        return power;
    }

    /// <summary>Whether an element is a root of a polynomial over GF(p), given low to high.</summary>
    public bool IsRoot(int a, IEnumerable<int> polynomial) =>
        polynomial.Reverse().Aggregate(0, (value, coefficient) => Add(Multiply(value, a), coefficient)) == 0;

    /// <summary>Whether an element has order <see cref="Order"/> − 1, which only happens in a field.</summary>
    public bool IsPrimitive(int a) =>
        Pow(a, Order - 1) == 1 && Integers.PrimeFactors(Order - 1).All(prime => Pow(a, (Order - 1) / prime) != 1);

    /// <summary>Rabin's test: x^(p^n) = x, and x^(p^d) − x is a unit for each maximal divisor d of n.</summary>
    public bool IsField() =>
        Pow(X, Order) == X && Integers.PrimeFactors(Degree).All(prime =>
            Pow(Add(Pow(X, Integers.Power(Characteristic, Degree / prime)), Negate(X)), Order - 1) == 1);

    private int AddMultiple(int a, long factor, int b)
    {
        int p = Characteristic, sum = 0;
        for (int place = 1; place < Order; place *= p, a /= p, b /= p)
            sum += (int)((a % p + factor * (b % p)) % p) * place;
        return sum;
    }
}
