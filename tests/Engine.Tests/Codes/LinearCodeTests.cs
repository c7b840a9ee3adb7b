using FieldGen.Codes;
using FieldGen.Distance;
using FieldGen.Engine.Tests.Distance;
using FieldGen.Tests;

namespace FieldGen.Engine.Tests.Codes;

public class LinearCodeTests
{
    [Theory]
    [MemberData(nameof(OverFields.Paper), MemberType = typeof(OverFields))]
    public void DualsObeyTheirLaws(int order) => OverFields.Run(order, DualLaws<GF4>);

    [Fact]
    public void TheTwoProductsGiveDifferentSelfDualCodes()
    {
        (GF4 o, GF4 l, GF4 w) = (GF4.Zero, GF4.One, GF4.Primitive);
        var euclidean = new LinearCode<GF4>(new(2, 4, [l, o, w, w * w, o, l, w * w, w]));
        var hexacode = new LinearCode<GF4>(new(3, 6, [l, o, o, l, w, w, o, l, o, w, l, w, o, o, l, w, w, l]));
        Assert.Equal((true, false), (euclidean.IsEuclideanSelfDual(), euclidean.IsHermitianSelfDual()));
        Assert.Equal((false, true), (hexacode.IsEuclideanSelfDual(), hexacode.IsHermitianSelfDual()));

        // Taking the first for a code of even weights would miss its words of weight 3.
        Assert.Equal((3, 4), (MinimumDistance.Of(euclidean)!.Exact, MinimumDistance.Of(hexacode)!.Exact));
    }

    [Theory]
    [InlineData(2, 4)]
    [InlineData(3, 3)]
    [InlineData(4, 2)]
    public void ADivisorDividesEveryWeightAndLosesNoWord(int order, int greatest) =>
        OverFields.Run(order, DivisorHolds<GF4>, greatest);

    private static void DualLaws<T>()
        where T : unmanaged, IQuadraticField<T>
    {
        var random = new Random(T.Order);
        for (int round = 0; round < 30; round++)
        {
            LinearCode<T> code = RandomCodes.Small<T>(random, 9);
            LinearCode<T> euclidean = code.EuclideanDual(), hermitian = code.HermitianDual();
            Assert.Equal(code.Length, code.Dimension + euclidean.Dimension);
            Assert.Equal(code.Length, code.Dimension + hermitian.Dimension);
            Assert.Equal((code, code), (euclidean.EuclideanDual(), hermitian.HermitianDual()));
            Assert.True((code.Generator * euclidean.Generator.Transpose()).IsZero);
            Assert.True((code.Generator * hermitian.Generator.Adjoint()).IsZero);
            bool LiesIn(LinearCode<T> dual) =>
                Enumerable.Range(0, code.Dimension).All(i => dual.Contains(code.Generator.Row(i)));
            Assert.Equal(LiesIn(hermitian), code.IsHermitianSelfOrthogonal());
            Assert.Equal(LiesIn(euclidean), code.IsEuclideanSelfOrthogonal());
        }
    }

    // Repeating every column makes weights divisible, and one further column spoils that for some words only.
    private static void DivisorHolds<T>(int greatest)
        where T : unmanaged, IFiniteField<T>
    {
        var random = new Random(greatest);
        var seen = new HashSet<int>();
        for (int round = 0; round < 200; round++)
        {
            int rows = random.Next(2, 7);
            Matrix<T> part = Matrix.Beside(Matrix.Identity<T>(rows), RandomCodes.Rows<T>(random, rows, random.Next(4)));
            IEnumerable<Matrix<T>> repeated = Enumerable.Repeat(part, random.Next(1, 5));
            var code = new LinearCode<T>(Matrix.Beside([.. repeated, RandomCodes.Rows<T>(random, rows, round % 2)]));
            int divisor = Divisibility.Of(code);
            seen.Add(divisor);
            Matrix<T> words = RandomCodes.Rows<T>(random, 40, rows) * code.Generator;
            Assert.All(Enumerable.Range(0, 40), i => Assert.Equal(0, Words.Weight(words.Row(i)) % divisor));
            Assert.Equal(RandomCodes.BruteForceDistance(code), MinimumDistance.Of(code)!.Exact);
        }
        Assert.Superset(new HashSet<int> { 1, greatest }, seen);
    }
}
