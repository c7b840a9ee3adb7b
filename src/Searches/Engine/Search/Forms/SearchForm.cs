using FieldGen.Codes;

namespace FieldGen.Search.Forms;

/// <summary>
/// A construction as a search sees it: numbered blocks of candidates, each a pure function of the options and its number.
/// Threads, shards and resumed runs are then only sets of blocks.
/// </summary>
internal abstract class SearchForm<T>
    where T : unmanaged, IQuadraticField<T>
{
    /// <summary>The candidate numbers that each block takes up. A block may use fewer; the rest count as repeats.</summary>
    public abstract int BlockSize { get; }

    /// <summary>How many blocks come first, which every process must test and pass to <see cref="Learn"/>.</summary>
    public virtual int PilotBlocks => 0;

    /// <summary>A block, or null from the point where the candidates run out. Any thread may ask.</summary>
    public abstract CandidateBlock<T>? Block(long number);

    public virtual void Learn(IReadOnlyList<Tally> pilot)
    {
    }

    /// <summary>Adds whatever decides the candidates and may not show in a sample of blocks.</summary>
    public virtual void Outline(Fingerprint print)
    {
    }
}

/// <summary>How far the candidates of a block got. It depends on neither the clock nor the vector path.</summary>
internal sealed class Tally
{
    /// <summary>How many candidates were first refuted on supports of each size; sizes 1 and 2 count as 2.</summary>
    public int[] Refuted { get; } = new int[(CodeSearch.MaxLength / 2) + 2];
}
