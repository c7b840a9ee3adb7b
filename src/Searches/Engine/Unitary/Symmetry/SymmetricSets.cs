using FieldGen.Distance.Machinery;

namespace FieldGen.Unitary.Symmetry;

/// <summary>Lets a proof use a family's symmetry, after checking it on the very matrices that the proof will scan.</summary>
internal static class SymmetricSets
{
    /// <summary>The information sets to scan, and how many disjoint ones each stands for.</summary>
    public static (IReadOnlyList<InformationSet<T>> Sets, int Copies) Reduce<T>(
        IReadOnlyList<InformationSet<T>> sets, SymmetryFamily<T>? family)
        where T : unmanaged, IQuadraticField<T>
    {
        if (family is null || sets is not [var left, { Overlap: 0 } right] || left.Basis.Columns != 2 * family.Size)
            return (sets, 1);
        bool Mirrors(int frobenius) =>
            family.Mirror is { } mirror && IsImage(left.Redundancy, right.Redundancy, mirror, frobenius);
        bool mirrored = Mirrors(T.Degree / 2) || Mirrors(0);
        return mirrored ? ([Annotate(left)], 2) : ([Annotate(left), Annotate(right)], 1);

        InformationSet<T> Annotate(InformationSet<T> set) =>
            family.Generators.All(map => IsImage(set.Redundancy, set.Redundancy, map.Permutation.AsSpan(), map.Frobenius))
                ? set with { Symmetry = family.Supports }
                : set;
    }

    /// <summary>Whether image[π(i), π(j)] = rᵢ·σ(matrix[i, j])·cⱼ for some non-zero r and c, which keeps every weight.</summary>
    public static bool IsImage<T>(Matrix<T> matrix, Matrix<T> image, ReadOnlySpan<int> permutation, int frobenius)
        where T : unmanaged, IQuadraticField<T>
    {
        int size = matrix.Rows;
        T[] scales = new T[2 * size];
        var pending = new Stack<int>();
        for (int start = 0; start < scales.Length; start++)
        {
            if (!scales[start].IsZero)
                continue;
            scales[start] = T.One;
            for (pending.Push(start); pending.TryPop(out int line);)
            {
                for (int across = 0; across < size; across++)
                {
                    (int i, int j, int other) = line < size ? (line, across, size + across) : (across, line - size, across);
                    T from = MonomialMap<T>.Apply(matrix[i, j], frobenius) * scales[line];
                    T to = image[permutation[i], permutation[j]];
                    if (scales[other].IsZero && !from.IsZero && !to.IsZero)
                    {
                        scales[other] = to / from;
                        pending.Push(other);
                    }
                    else if (from.IsZero != to.IsZero || from * scales[other] != to)
                    {
                        return false;
                    }
                }
            }
        }
        return true;
    }
}
