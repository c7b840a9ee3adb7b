using FieldGen.Generators.Algebra;

namespace FieldGen.Generators.Emit.Vectors;

/// <summary>A field that fits one plane, multiplied by logarithms.</summary>
internal sealed class SingleRecipe(FiniteField field) : VectorRecipe(field)
{
    private readonly Plane _plane = new(field, field.Degree);

    public override string Summary => "One byte to an element; a product adds shuffled logarithms.";

    public override string Sum => "new(Add(a._x0, b._x0))";

    public override string Negative => "new(Negate(a._x0))";

    public override string Prepared => "new(new(Log(a._x0)), default)";

    public override string Product => "new(Times(factor.First._x0, Log(a._x0)))";

    public override string Inverse => "new(Reciprocal(a._x0))";

    public override string Conjugate => "new(ConjugateOf(a._x0))";

    public override string Norm => "new(NormOf(a._x0))";

    public override int Encode(int element) => _plane.Code(element);

    public override void EmitHelpers(SourceWriter writer)
    {
        _plane.EmitArithmetic(writer);
        _plane.EmitMap(writer, "Reciprocal", "The table of inverses.", _plane.Reciprocal);
        _plane.EmitMap(writer, "ConjugateOf", "The table of conjugates.", Conjugated);
        _plane.EmitMap(writer, "NormOf", "The table of norms.", a => Field.Multiply(a, Conjugated(a)));
    }
}
