namespace FieldGen.Generators.Emit;

/// <summary>The product: unrolled with the modulus folded into constants, and by logarithms where there are tables.</summary>
internal static class MultiplicationEmitter
{
    public static void Emit(SourceWriter writer, FieldType type)
    {
        var (field, self) = type;
        string operands = $"({self} a, {self} b)";
        writer.InlinedMethod("The product.", $"public static {self} operator *{operands}",
            type.MultipliesByTable ? "MultiplyByTable(a, b)" : "MultiplyUnrolled(a, b)");
        writer.InlinedMethod("The quotient. It throws when the divisor is zero.", $"public static {self} operator /{operands}",
            "a * b.Inverse()");
        writer.InlinedMethod("The product by a formula, which reads no table.", $"public static {self} MultiplyUnrolled{operands}",
            field.Degree == 1 ? $"new((uint)a._index * b._index % {field.Order})"
            : field.Characteristic == 2 ? CarrylessProduct(type)
            : PolynomialProduct(type));

        if (type.HasTables)
        {
            string sum = $"\n    {Syntax.Lookup("LogTable", "a._index")} + {Syntax.Lookup("LogTable", "b._index")}";
            writer.InlinedMethod("The product by tables of logarithms.", $"public static {self} MultiplyByTable{operands}",
                $"new({Syntax.Lookup("PowerTable", sum)})");
        }
    }

    private static string CarrylessProduct(FieldType type)
    {
        var field = type.Field;
        int n = field.Degree;
        var shifts = Enumerable.Range(0, n).Select(bit => $"((x & 0x{1 << bit:X}) * y)");
        var overflow = FieldType.BitCombination("c", n, field.Powers(field.X).Skip(n).Take(n - 1));
        return $"""
            uint x = a._index, y = b._index;
            uint c = {Syntax.Join("^", shifts)};

            // Each bit from {n} up is replaced by its power of x modulo the modulus.
            return new({Syntax.Join("^", overflow.Prepend($"(c & 0x{field.Order - 1:X})"))});
            """;
    }

    // The largest sum, in GF(251²), is below 251³, so nothing overflows.
    private static string PolynomialProduct(FieldType type)
    {
        var field = type.Field;
        int n = field.Degree;
        var convolution = Enumerable.Range(0, 2 * n - 1).Select(k =>
            $"uint c{k} = {string.Join(" + ", Enumerable.Range(0, n).Where(i => i <= k && k - i < n).Select(i => $"a{i} * b{k - i}"))};");
        return $"""
            {type.DeclareCoefficients("a", "a._index")}
            {type.DeclareCoefficients("b", "b._index")}
            {string.Join("\n", convolution)}

            // Each power from x^{n} up is replaced by its remainder modulo the modulus.
            return {type.Combination("c", field.Powers(field.X).Take(2 * n - 1))};
            """;
    }
}
