namespace FieldGen.Runs;

/// <summary>The tracks of one process. Any thread may call.</summary>
/// <param name="earlier">What other processes had saved when this one began.</param>
/// <param name="tell">Is told of saved work that cannot be used.</param>
internal sealed class TrackBook(List<SavedTrack> earlier, Action<string> tell)
{
    private readonly Lock gate = new();
    private readonly Dictionary<string, Track> tracks = [];

    /// <summary>The track of a list, with all that was done of it before. See <see cref="Track"/> for the parameters.</summary>
    public Track Open(string about, string numbering, Shard shard, int weight = 0)
    {
        lock (gate)
        {
            if (tracks.TryGetValue(numbering, out Track? open) && open.Weight >= weight)
                return open;
            List<SavedTrack> same = earlier.FindAll(track => track.Numbering == numbering);
            long lost = same is [] && about != "" ? new Coverage(earlier.Where(track => track.About == about)).Count : 0;
            if (lost > 0)
                tell($"This release numbers the {about} differently: the work of {lost:N0} must be redone. Every find is kept.");
            return tracks[numbering] = new(about, numbering, shard, weight, same.FindAll(track => track.Weight >= weight));
        }
    }

    /// <summary>Forgets a track that nothing will come back to.</summary>
    public void Drop(Track track)
    {
        lock (gate)
            tracks.Remove(track.Numbering);
    }

    public SavedTrack[] Save()
    {
        lock (gate)
            return [.. tracks.Values.Select(track => track.Save())];
    }
}
