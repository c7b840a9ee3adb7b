namespace FieldGen.Generators.Emit;

/// <summary>The conjugate and the norm of a field of square order.</summary>
internal static class ConjugationEmitter
{
    public static void Emit(SourceWriter writer, FieldType type)
    {
        var (field, self) = type;
        if (!field.IsQuadratic)
            return;

        int q = field.SubfieldOrder;
        writer.Paragraph($"""
            /// <summary>The order of the subfield that conjugation fixes, {q}.</summary>
            public static int SubfieldOrder => {q};
            """);
        writer.InlinedMethod($"This element to the power {q}.", $"public {self} Conjugate()",
            type.HasTables ? $"new({Syntax.Lookup("ConjugateTable", "_index")})" : LinearConjugate(type));
        writer.InlinedMethod($"This element times its conjugate, which lies in GF({q}).", $"public {self} Norm()",
            type.HasTables ? $"new({Syntax.Lookup("NormTable", "_index")})" : "this * Conjugate()");
    }

    // Conjugation is linear over GF(p), so the images of 1, x, x², ... define it.
    private static string LinearConjugate(FieldType type)
    {
        var field = type.Field;
        var images = field.Powers(field.Pow(field.X, field.SubfieldOrder)).Take(field.Degree);
        return field.Characteristic == 2
            ? $"uint a = _index;\nreturn new({Syntax.Join("^", FieldType.BitCombination("a", 0, images))});"
            : $"{type.DeclareCoefficients("a", "_index")}\nreturn {type.Combination("a", images)};";
    }
}
