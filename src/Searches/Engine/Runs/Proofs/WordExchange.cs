using FieldGen.Codes;
using FieldGen.Distance;
using FieldGen.Formats;

namespace FieldGen.Runs;

/// <summary>Passes the lightest word between a proof and a run folder.</summary>
internal sealed class WordExchange<T>(LinearCode<T> code, DistanceProof<T> proof, Shelf<SavedWord> shelf)
    where T : unmanaged, IFiniteField<T>
{
    private readonly Lock gate = new();
    private readonly string name = new Fingerprint().Add(code.Generator).ToString();
    private int read, lightestSaved = int.MaxValue;

    /// <summary>Gives the proof those new words that really are non-zero words of its code.</summary>
    public void Adopt()
    {
        lock (gate)
        {
            for (; read < shelf.Items.Count; read++)
            {
                if (shelf.Items[read].Code != name || Parse(shelf.Items[read].Word) is not { } word)
                    continue;
                if (Words.Weight<T>(word) is > 0 and int weight && weight < lightestSaved && code.Contains(word))
                {
                    lightestSaved = weight;
                    if (weight < proof.Weight)
                        proof.Adopt(word);
                }
            }
        }
    }

    /// <summary>Shelves the proof's word if it is the lightest.</summary>
    public void Offer(RunJournal journal)
    {
        lock (gate)
        {
            if (proof.Witness is not { } word || Words.Weight<T>(word) >= lightestSaved)
                return;
            lightestSaved = Words.Weight<T>(word);
            var saved = new SavedWord(name, string.Join(' ', Symbols.Spell(Symbols.Of<T>(word), T.Characteristic)));
            shelf.Add($"weight{lightestSaved}.{journal.NewName()}", saved, RunJson.Write(saved));
        }
    }

    private static T[]? Parse(string text)
    {
        try
        {
            var field = new FieldOrder(T.Order);
            return Symbols.ToElements<T>(Array.ConvertAll(text.Split(' '), cell => Symbols.Parse(cell, field)));
        }
        catch (InputException)
        {
            return null;
        }
    }
}
