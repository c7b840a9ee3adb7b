namespace FieldGen.Unitary.Symmetry;

/// <summary>Turns a unitary X into X·D·X* or X·D·Xᵀ, which is Hermitian, symmetric or skew as D is.</summary>
internal sealed record Pairing<T>(string Name, Matrix<T> Middle, bool Conjugates)
    where T : unmanaged, IQuadraticField<T>
{
    public static Pairing<T> Symmetric(int size) => new("symmetric", Matrix.Identity<T>(size), false);

    /// <summary>D exchanges two runs of <paramref name="half"/> positions, so its eigenspaces are as even as good codes need.</summary>
    public static Pairing<T> Hermitian(int size, int half) => new("hermitian", Exchange(size, half, T.One), true);

    public static Pairing<T> Skew(int half) => new("skew", Exchange(2 * half, half, -T.One), false);

    public Matrix<T> Partner(Matrix<T> matrix) => Conjugates ? matrix.Adjoint() : matrix.Transpose();

    private static Matrix<T> Exchange(int size, int half, T back) => Matrix.Create(size, size, (i, j) =>
        i < half ? (j == i + half ? T.One : T.Zero)
        : i < 2 * half ? (j == i - half ? back : T.Zero)
        : j == i ? T.One : T.Zero);
}
