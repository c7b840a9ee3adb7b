using FieldGen.Codes;
using FieldGen.Constructions;

namespace FieldGen.Search.Forms;

/// <summary>A construction that gives one code by a formula. Its distance is proven like any other's.</summary>
internal sealed class FormulaForm<T>(string construction, LinearCode<T> code) : SearchForm<T>
    where T : unmanaged, IQuadraticField<T>
{
    public override int BlockSize => 1;

    /// <summary>The known MDS code of a length, if there is one.</summary>
    public static FormulaForm<T>? KnownMds(int length) =>
        ReedSolomon.Applies<T>(length) ? new("reed-solomon", ReedSolomon.Build<T>(length))
        : LengthTwoQ.Applies<T>(length) ? new("length-2q", LengthTwoQ.Build<T>())
        : null;

    public override CandidateBlock<T>? Block(long number) =>
        number == 0 ? CandidateBlock<T>.Single(code, new(Recipe.CurrentVersion, construction)) : null;
}
