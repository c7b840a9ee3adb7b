using FieldGen.Codes;
using FieldGen.Constructions;
using FieldGen.Unitary.Sources;

namespace FieldGen.Search.Forms;

/// <summary>(I | aL) has the weights of (I | L).</summary>
internal sealed class SystematicForm<T>(SearchOptions<T> options) : SourcedForm<T>(options, "systematic", options.Length / 2)
    where T : unmanaged, IQuadraticField<T>
{
    protected override CandidateBlock<T> Block(SeededRandom random)
    {
        UnitaryBlock<T> block = Source.Draw(random);
        return new(block.Lefts, block.Rights, index => Systematic.Build(block[index]), Recipe);
    }
}
