using FieldGen.Search.Forms;
using FieldGen.Vectors;

namespace FieldGen.Search.Filtering;

/// <summary>One thread's means of rejecting candidates in vector lanes. It rejects only those that have a light word.</summary>
internal interface ICandidateFilter<T> : IDisposable
    where T : unmanaged, IQuadraticField<T>
{
    void Load(CandidateBlock<T> block);

    /// <summary>Tests the candidates of some left matrices of the loaded block; returns the survivors in order.</summary>
    int[] Sift(int firstLeft, int lefts, Tally tally, CancellationToken cancellation);
}

/// <param name="Size">Half the length.</param>
/// <param name="Weight">The heaviest word that refutes a candidate.</param>
internal sealed record FilterJob<T>(int Size, int Weight) : ILanesWork<T, ICandidateFilter<T>>
    where T : unmanaged, IQuadraticField<T>
{
    public ICandidateFilter<T> Run<TLanes, TBytes>()
        where TLanes : unmanaged, ILanes<TLanes, T, TBytes>
        where TBytes : unmanaged, IByteVector<TBytes> => new CandidateFilter<TLanes, T, TBytes>(Size, Weight);
}
