using FieldGen.Codes;
using FieldGen.Constructions;
using FieldGen.Unitary.Symmetry;

namespace FieldGen.Search.Forms;

/// <summary>A construction that gives one code by a formula. Its distance is proven like any other's.</summary>
internal sealed class FormulaForm<T>(string construction, LinearCode<T> code, SymmetryFamily<T>? symmetry) : SearchForm<T>
    where T : unmanaged, IQuadraticField<T>
{
    public override int BlockSize => 1;

    /// <summary>The known MDS code of a length, if there is one.</summary>
    public static FormulaForm<T>? KnownMds(int length) =>
        ReedSolomon.Applies<T>(length) ? OfReedSolomon(length) : LengthTwoQ.Applies<T>(length) ? OfLengthTwoQ(length) : null;

    public static FormulaForm<T> OfReedSolomon(int length) => new("reed-solomon", ReedSolomon.Build<T>(length), null);

    // Past its first row and column the matrix depends on y/x, for powers x and y of a generator: it is a circulant.
    public static FormulaForm<T> OfLengthTwoQ(int length)
    {
        int q = T.SubfieldOrder;
        var shift = MonomialMap<T>.Of(q, i => i == 0 ? 0 : 1 + (i % (q - 1)));
        return new("length-2q", LengthTwoQ.Build<T>(length), new("", q, [shift])
        {
            Mirror = [.. Enumerable.Range(0, q).Select(i => (q - i) % q)],
        });
    }

    public override CandidateBlock<T>? Block(long number) =>
        number == 0 ? CandidateBlock<T>.Single(code, new(Recipe.CurrentVersion, construction)) with { Family = symmetry } : null;
}
