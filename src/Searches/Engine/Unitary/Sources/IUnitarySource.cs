using FieldGen.Codes;

namespace FieldGen.Unitary.Sources;

/// <summary>
/// The products X·Y of each left matrix with each right one, X changing slowest. A few hundred matrices made by scalar code
/// so stand for thousands, which cost one product each in vector lanes.
/// </summary>
internal sealed record UnitaryBlock<T>(Matrix<T>[] Lefts, Matrix<T>[] Rights)
    where T : unmanaged, IFiniteField<T>
{
    public Matrix<T> this[int index] => Lefts[index / Rights.Length] * Rights[index % Rights.Length];
}

/// <summary>Makes blocks of unitary matrices of one size. Any thread may draw.</summary>
internal interface IUnitarySource<T>
    where T : unmanaged, IQuadraticField<T>
{
    /// <summary>The number of matrices in each block.</summary>
    int BlockSize { get; }

    UnitaryBlock<T> Draw(SeededRandom random);
}
