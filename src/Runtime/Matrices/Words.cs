using System.Runtime.CompilerServices;

namespace FieldGen;

/// <summary>Operations on row vectors.</summary>
public static class Words
{
    /// <summary>The Hamming weight: the number of non-zero entries.</summary>
    public static int Weight<T>(ReadOnlySpan<T> word)
        where T : unmanaged, IFiniteField<T>
    {
        int weight = 0;
        foreach (T entry in word)
            weight += entry.IsZero ? 0 : 1;
        return weight;
    }

    /// <summary>Σ xᵢyᵢ.</summary>
    public static T EuclideanProduct<T>(ReadOnlySpan<T> x, ReadOnlySpan<T> y)
        where T : unmanaged, IFiniteField<T>
    {
        ArgumentOutOfRangeException.ThrowIfNotEqual(y.Length, x.Length);
        T sum = T.Zero;
        for (int i = 0; i < x.Length; i++)
            sum += x[i] * y[i];
        return sum;
    }

    /// <summary>Σ xᵢyᵢ^q.</summary>
    public static T HermitianProduct<T>(ReadOnlySpan<T> x, ReadOnlySpan<T> y)
        where T : unmanaged, IQuadraticField<T>
    {
        ArgumentOutOfRangeException.ThrowIfNotEqual(y.Length, x.Length);
        T sum = T.Zero;
        for (int i = 0; i < x.Length; i++)
            sum += x[i] * y[i].Conjugate();
        return sum;
    }

    /// <summary>Adds <paramref name="factor"/> times <paramref name="word"/> to <paramref name="target"/>.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static void AddMultiple<T>(Span<T> target, T factor, ReadOnlySpan<T> word)
        where T : unmanaged, IFiniteField<T>
    {
        ArgumentOutOfRangeException.ThrowIfNotEqual(word.Length, target.Length);
        if (factor.IsZero)
            return;
        for (int i = 0; i < target.Length; i++)
            target[i] += factor * word[i];
    }

    /// <summary>Adds Σ coefficientsᵢ · rowᵢ to <paramref name="target"/>, for rows given one after another.</summary>
    public static void AddCombination<T>(Span<T> target, ReadOnlySpan<T> coefficients, ReadOnlySpan<T> rows)
        where T : unmanaged, IFiniteField<T>
    {
        for (int i = 0; i < coefficients.Length; i++)
            AddMultiple(target, coefficients[i], rows.Slice(i * target.Length, target.Length));
    }
}
