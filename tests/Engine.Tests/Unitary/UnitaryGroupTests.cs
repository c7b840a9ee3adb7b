using System.Globalization;
using System.Numerics;
using FieldGen.Engine.Tests.Constructions;
using FieldGen.Tests;
using FieldGen.Unitary;

namespace FieldGen.Engine.Tests.Unitary;

public class UnitaryGroupTests
{
    [Theory]
    [InlineData(9, 3, "24192")]
    [InlineData(16, 3, "312000")]
    [InlineData(25, 3, "2268000")]
    [InlineData(49, 3, "45308928")]
    [InlineData(9, 4, "52254720")]
    [InlineData(16, 4, "5091840000")]
    [InlineData(25, 4, "176904000000")]
    [InlineData(49, 4, "37298309529600")]
    public void BothOrdersAreThoseOfThePapersTable(int order, int size, string expected) =>
        OverFields.Run(order, Orders<GF4>, size, BigInteger.Parse(expected, CultureInfo.InvariantCulture));

    [Fact]
    public void OverGF4TheGroupT3HoldsOnlyTheMonomialMatrices()
    {
        Assert.Equal(3 * 3 * 3 * 6, UnitaryGroup.GeneratedOrder<GF4>(3));
        Assert.Equal(648, UnitaryGroup.Order<GF4>(3));
    }

    [Fact]
    public void TheChainCountsWhatClosureCounts()
    {
        for (int seed = 0; seed < 30; seed++)
        {
            Matrix<GF4>[] generators = [Plain.Unitary<GF4>(3, new(seed)), Plain.Unitary<GF4>(3, new(seed, 1))];
            HashSet<Matrix<GF4>> group = [Matrix.Identity<GF4>(3)];
            for (int known = 0; known < group.Count;)
            {
                known = group.Count;
                group.UnionWith([.. group.SelectMany(_ => generators, (element, generator) => element * generator)]);
            }
            var chain = new StabiliserChain<GF4>(3, CancellationToken.None);
            Array.ForEach(generators, generator => chain.Add(generator));
            Assert.Equal(group.Count, chain.Order);
        }
    }

    [Theory]
    [InlineData(4)]
    [InlineData(9)]
    [InlineData(16)]
    public void AllSolutionsAreListedOnce(int order) => OverFields.Run(order, Solutions<GF4>);

    [Theory]
    [MemberData(nameof(OverFields.Paper), MemberType = typeof(OverFields))]
    public void Algorithm1ListsUnitaryWordsInOrder(int order) => OverFields.Run(order, List<GF4>);

    [Fact]
    public void TheFourMatricesAreThoseOfAlgorithm1()
    {
        static Matrix<GF9> Rows(string text) => new(4, 4, Plain.Parse<GF9>(text));
        GF9[] v = Plain.Parse<GF9>("w w w w^5");
        Matrix<GF9> t0 = Rows("1 0 0 0 0 0 0 1 0 0 1 0 0 1 0 0"), t1 = Rows("0 0 1 0 0 0 0 1 0 1 0 0 1 0 0 0");
        Matrix<GF9> tu = Rows("2 1 1 1 1 2 1 1 1 1 2 1 1 1 1 2"), plane = Rows("w w 0 0 w w^5 0 0 0 0 1 0 0 0 0 1");
        var words = new UnitaryWords<GF9>(4, new(v[0], v[1], v[2], v[3]), 3, (1, 3), [0, 2, 1, 3]);
        Assert.Equal(
            new[] { tu * t1 * plane * t0, plane * t0 * tu * t1, tu * t0 * plane * t1, plane * t1 * tu * t0 }.Select(
                m => m * m * m),
            [words.N, words.P, words.Q, words.R]);
        Assert.Equal(words.N * words.N * words.Q * words.R, words[2, 0, 1, 1]);
    }

    [Fact]
    public void UnfitParametersAreRefused()
    {
        PlaneUnitary<GF9> plane = PlaneUnitary<GF9>.All().First();
        Plain.AssertRefused("at least 4, not 3", () => new UnitaryWords<GF9>(3, plane));
        Plain.AssertRefused("N(a) + N(b) = 1", () => new UnitaryWords<GF9>(4, default));
        Plain.AssertRefused("distinct positions", () => new UnitaryWords<GF9>(4, plane, transposition: (2, 2)));
        Plain.AssertRefused("all 4 positions", () => new UnitaryWords<GF9>(4, plane, cycle: [0, 1]));
        Plain.AssertRefused("the largest size for this field is 4", () => UnitaryGroup.GeneratedOrder<GF49>(5));
    }

    private static void Orders<T>(int size, BigInteger expected)
        where T : unmanaged, IQuadraticField<T> =>
        Assert.Equal((expected, expected), (UnitaryGroup.GeneratedOrder<T>(size), UnitaryGroup.Order<T>(size)));

    private static void Solutions<T>()
        where T : unmanaged, IQuadraticField<T>
    {
        string[] expected =
            [.. Plain.Vectors<T>(4).Where(v => new Matrix<T>(2, 2, v).IsUnitary()).Select(v => string.Join(' ', v))];
        Assert.Equal(expected.Order(), PlaneUnitary<T>.All().Select(plane => plane.ToString()).Order());
        Assert.Equal(expected.Length, PlaneUnitary<T>.Count);
    }

    private static void List<T>()
        where T : unmanaged, IQuadraticField<T>
    {
        for (int n = 4; n <= 12; n++)
        {
            UnitaryWords<T> words = UnitaryWords<T>.Draw(n, new(n));
            Matrix<T>[] list = [.. words.List(2)];
            Assert.Equal(81, list.Length);
            Assert.All(list, word => Assert.True(word.IsUnitary()));
            Assert.Equal(words[1, 2, 0, 1], list[27 + 18 + 1]);
        }
    }
}
