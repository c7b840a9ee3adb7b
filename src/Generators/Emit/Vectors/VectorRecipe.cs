using FieldGen.Generators.Algebra;

namespace FieldGen.Generators.Emit.Vectors;

/// <summary>
/// One way to hold a field in byte vectors. The bodies are C# in which the planes of a value are _x0 and _x1, and the
/// operands have the names that <see cref="VectorFormEmitter"/> gives them.
/// </summary>
internal abstract class VectorRecipe(FiniteField field)
{
    public FiniteField Field { get; } = field;

    public virtual string Name => "VectorForm";

    public virtual string Bytes => "IByteVector";

    public virtual int Planes => 1;

    public abstract string Summary { get; }

    public abstract string Sum { get; }

    public abstract string Negative { get; }

    public abstract string Prepared { get; }

    public abstract string Product { get; }

    public virtual string ProductPlusAddend => "Multiply(factor, a) + addend";

    public abstract string Inverse { get; }

    public abstract string Conjugate { get; }

    public virtual string Norm => "Multiply(Prepare(a), Conjugate(a))";

    /// <summary>The recipe that needs no special instructions, or null if the field is left to scalar code.</summary>
    public static VectorRecipe? Portable(FiniteField field) =>
        Plane.Holds(field.Characteristic, field.Degree) ? new SingleRecipe(field)
        : !field.IsQuadratic || !Plane.Holds(field.Characteristic, field.Degree / 2) ? null
        : field.Characteristic >= 11 ? new ResiduePairRecipe(field)
        : new PairRecipe(field);

    /// <summary>The bytes of an element, the first plane's lowest.</summary>
    public abstract int Encode(int element);

    public virtual void EmitHelpers(SourceWriter writer)
    {
    }

    protected int Conjugated(int element) => Field.IsQuadratic ? Field.Pow(element, Field.SubfieldOrder) : element;
}
