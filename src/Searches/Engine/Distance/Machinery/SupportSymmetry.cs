using System.Runtime.CompilerServices;

namespace FieldGen.Distance.Machinery;

/// <summary>
/// How automorphisms of a code permute an information set. Supports in one orbit carry words of the same weights, so a
/// proof needs only the least of each.
/// </summary>
internal sealed class SupportSymmetry
{
    public const int MostPoints = 64;

    private readonly ulong[] images;
    private readonly int points;

    /// <param name="permutations">Permutations of at most 64 points; they need not form a group.</param>
    public SupportSymmetry(IReadOnlyList<int[]> permutations)
    {
        points = permutations[0].Length;
        ArgumentOutOfRangeException.ThrowIfGreaterThan(points, MostPoints);
        Order = permutations.Count;
        images = [.. permutations.SelectMany(permutation => permutation).Select(image => 1UL << image)];
    }

    public int Order { get; }

    /// <summary>Whether no image comes earlier. If this fails for a support's head, it fails for the support.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public bool IsLeast(ReadOnlySpan<int> support)
    {
        ulong own = 0;
        foreach (int point in support)
            own |= 1UL << point;
        for (int start = 0; start < images.Length; start += points)
        {
            ulong image = 0;
            foreach (int point in support)
                image |= images[start + point];

            // Of two sets of one size, the earlier holds the least point that they do not share.
            ulong differing = image ^ own;
            if ((differing & (0 - differing) & image) != 0)
                return false;
        }
        return true;
    }
}
