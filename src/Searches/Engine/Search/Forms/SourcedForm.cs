using FieldGen.Codes;
using FieldGen.Unitary.Sources;
using FieldGen.Unitary.Symmetry;

namespace FieldGen.Search.Forms;

/// <summary>A construction that is fed with unitary matrices of one size.</summary>
internal abstract class SourcedForm<T> : SearchForm<T>
    where T : unmanaged, IQuadraticField<T>
{
    private readonly long seed;

    protected SourcedForm(SearchOptions<T> options, string construction, int size)
    {
        UnitarySource source = options.Source ?? (options.Family is null ? UnitarySource.Random : UnitarySource.Symmetric);
        if (options.Family is { } family && (family.Size != size || family.Pairing is not null))
        {
            throw new InputException(
                $"The family {family.Name} does not give the {size}×{size} matrices that {construction} needs here.");
        }
        seed = options.Seed;
        Recipe = new(Recipe.CurrentVersion, construction)
        {
            Source = source.ToString().ToLowerInvariant(),
            Family = options.Family?.Name,
            Border = options.Border?.ToString(),
            Case = options.Case?.Name,
            Blocks = options.Blocks,
        };
        Source = source switch
        {
            UnitarySource.Words => new WordSource<T>(size),
            UnitarySource.Symmetric => new SymmetricSource<T>(options.Family is null ? Unpaired(size) : [options.Family]),
            _ => new UniformSource<T>(size),
        };
    }

    public override int BlockSize => Source.BlockSize;

    protected IUnitarySource<T> Source { get; }

    protected Recipe Recipe { get; }

    public sealed override CandidateBlock<T> Block(long number) => Block(new SeededRandom(seed, number));

    protected abstract CandidateBlock<T> Block(SeededRandom random);

    // The members of a paired family are not closed under products, which a source relies on.
    private static SymmetryFamily<T>[] Unpaired(int size) =>
        [.. SymmetryFamilies.For<T>(2 * size).Where(family => family.Pairing is null)];
}
