using System.Runtime.CompilerServices;
using FieldGen.Codes;

namespace FieldGen.Unitary.Sources;

/// <summary>The source <c>random</c>. Every factor is uniform, so every product is, and any two are independent.</summary>
internal sealed class UniformSource<T>(int size) : IUnitarySource<T>
    where T : unmanaged, IQuadraticField<T>
{
    // Small matrices are tested so fast that only a large block hides the cost of drawing its factors.
    private readonly int side = size <= 12 ? 256 : 64;

    public int BlockSize => side * side;

    /// <summary>A uniform unitary matrix: a smaller one, times a reflection that takes e₁ to a uniform unit vector.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static Matrix<T> One(int size, SeededRandom random)
    {
        T[] entries = new T[size * size], scratch = new T[size];
        for (int corner = size - 1; corner >= 0; corner--)
        {
            Span<T> axis = scratch.AsSpan(corner);
            T norm;
            do
            {
                foreach (ref T entry in axis)
                    entry = random.Element<T>();
            }
            while ((norm = Words.HermitianProduct<T>(axis, axis)).IsZero);

            // The reflection along v − e needs v₁ ≠ 1; otherwise it aims at v/ζ from a corner that holds ζ.
            T root = Norms.Root(norm), unit = axis[0] == root ? Norms.Unit<T>(1) : T.One, scale = (root * unit).Inverse();
            foreach (ref T entry in axis)
                entry *= scale;
            axis[0] -= T.One;
            entries[(corner * size) + corner] = unit;
            T coefficient = axis[0].Conjugate().Inverse();
            for (int row = corner; row < size; row++)
            {
                Span<T> part = entries.AsSpan((row * size) + corner, axis.Length);
                Words.AddMultiple<T>(part, Words.HermitianProduct<T>(part, axis) * coefficient, axis);
            }
        }
        return new(size, size, entries);
    }

    public UnitaryBlock<T> Draw(SeededRandom random) => new(Many(random), Many(random));

    private Matrix<T>[] Many(SeededRandom random) => [.. Enumerable.Range(0, side).Select(_ => One(size, random))];
}
