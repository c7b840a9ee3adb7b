using FieldGen.Codes;

namespace FieldGen.Unitary.Sources;

/// <summary>
/// The source <c>words</c>. A block is one sweep of Algorithm 1 with s = 7, as NⁱPʲ times QᵏRˡ. Each sweep draws its own
/// (a, b, c, d), transposition and cycle, so that even GF(4) does not run out.
/// </summary>
internal sealed class WordSource<T> : IUnitarySource<T>
    where T : unmanaged, IQuadraticField<T>
{
    private const int Powers = 8;
    private readonly int size;

    public WordSource(int size)
    {
        if (size < UnitaryWords<T>.LeastSize)
        {
            throw new InputException(
                $"The source words needs matrices of size {UnitaryWords<T>.LeastSize} or more, " +
                $"and here they have size {size}; use the source random.");
        }
        this.size = size;
    }

    public int BlockSize => Powers * Powers * Powers * Powers;

    public UnitaryBlock<T> Draw(SeededRandom random)
    {
        var words = UnitaryWords<T>.Draw(size, random);
        return new(Products(words.N, words.P), Products(words.Q, words.R));
    }

    private Matrix<T>[] Products(Matrix<T> slow, Matrix<T> fast)
    {
        var products = new Matrix<T>[Powers * Powers];
        products[0] = Matrix.Identity<T>(size);
        for (int i = 1; i < products.Length; i++)
            products[i] = i % Powers == 0 ? products[i - Powers] * slow : products[i - 1] * fast;
        return products;
    }
}
