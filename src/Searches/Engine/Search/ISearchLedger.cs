namespace FieldGen.Search;

/// <summary>Shares a search among processes, or across restarts. Any thread may call any member.</summary>
internal interface ISearchLedger<T>
    where T : unmanaged, IQuadraticField<T>
{
    /// <summary>The first block, from <paramref name="block"/> on, that this process is to do for a target. Pilots do not ask.</summary>
    long NextBlock(int target, long block);

    /// <summary>No candidate of the block reaches the target.</summary>
    void Finished(int target, long block);

    /// <summary>The first candidate that reaches the target, among this process's blocks.</summary>
    void Found(int target, Find<T> find);
}
