namespace FieldGen.Distance;

/// <summary>Shares a proof among processes, or across restarts. Any thread may call any member.</summary>
internal interface IProofLedger<T>
    where T : unmanaged, IFiniteField<T>
{
    /// <summary>The first chunk of a step, from <paramref name="chunk"/> on, that this process is to do.</summary>
    long NextChunk(int step, long chunk);

    /// <summary>The chunk holds no word lighter than all those found so far.</summary>
    void Finished(int step, long chunk);

    /// <summary>A word no heavier than any before. It is reported before any chunk whose verdict relies on it.</summary>
    void Found(T[] word);
}
