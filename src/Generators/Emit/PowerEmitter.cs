namespace FieldGen.Generators.Emit;

/// <summary>Powers, logarithms and inverses.</summary>
internal static class PowerEmitter
{
    /// <summary>The number of powers of w that a field without tables keeps for its logarithm.</summary>
    public const int BabySteps = 128;

    public static void Emit(SourceWriter writer, FieldType type)
    {
        var (field, self) = type;
        int units = field.Order - 1;
        string power = type.HasTables
            ? $"IsZero\n    ? FieldSupport.Pow(this, exponent)\n" +
              $"    : new(PowerTable[(int)(LogTable[_index] * FieldSupport.Residue(exponent, {units}) % {units})])"
            : "FieldSupport.Pow(this, exponent)";
        string logarithm = type.HasTables
            ? Syntax.Lookup("LogTable", "_index")
            : $"FieldSupport.Log(this, BabyStepTable, giantStep: new({field.Pow(field.Primitive, -BabySteps)}))";

        writer.Paragraph($$"""
            /// <summary>This element to a power; anything to the power 0 is one.</summary>
            /// <exception cref="global::System.DivideByZeroException">Zero is raised to a negative power.</exception>
            public {{self}} Pow(long exponent) => {{power}};

            /// <summary>The least k ≥ 0 for which <see cref="Primitive"/>^k is this element.</summary>
            /// <exception cref="global::System.ArithmeticException">This element is zero.</exception>
            {{Syntax.Inline}}
            public int Log()
            {
                FieldSupport.CheckLogarithm(_index);
                return {{logarithm}};
            }

            /// <summary>The multiplicative inverse.</summary>
            /// <exception cref="global::System.DivideByZeroException">This element is zero.</exception>
            {{Syntax.Inline}}
            public {{self}} Inverse()
            {
                FieldSupport.CheckDivisor(_index);
                return {{Inverse(type)}};
            }
            """);
    }

    private static string Inverse(FieldType type) => type switch
    {
        { HasTables: true } => $"new({Syntax.Lookup("InverseTable", "_index")})",
        { Field.Degree: 2 } => $"Conjugate() * new {type.Name}({Syntax.Lookup("InverseTable", "Norm()._index")})",
        _ => $"Pow({type.Field.Order - 2})",
    };
}
