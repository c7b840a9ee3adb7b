using FieldGen.Codes;
using FieldGen.Constructions;
using FieldGen.Unitary.Sources;

namespace FieldGen.Search.Forms;

/// <summary>(Lᵀ | aL) is (I | a·L̄·L), since the inverse of Lᵀ is the conjugate of L.</summary>
internal sealed class TransposeForm<T>(SearchOptions<T> options) : SourcedForm<T>(options, "transpose", options.Length / 2)
    where T : unmanaged, IQuadraticField<T>
{
    protected override CandidateBlock<T> Block(SeededRandom random)
    {
        UnitaryBlock<T> block = Source.Draw(random);
        return new(block.Lefts, block.Rights, index => Transposed.Build(block[index]), Recipe) { ConjugateSquare = true };
    }
}
