using FieldGen.Tests;

namespace FieldGen.Runtime.Tests.Fields;

public class FieldLawTests
{
    public static TheoryData<Type> EveryField => [.. new[] { typeof(GF2), typeof(Rijndael) }
        .SelectMany(sample => sample.Assembly.GetTypes())
        .Where(type => type.IsDefined(typeof(GaloisFieldAttribute), inherit: false))];

    [Theory]
    [MemberData(nameof(EveryField))]
    public void EveryLawHolds(Type field) => FieldLaws.CheckAll(field);

    [Theory]
    [MemberData(nameof(EveryField))]
    public void NothingRunsWhenTheTypeLoads(Type field) => Assert.Null(field.TypeInitializer);

    [Theory]
    [MemberData(nameof(OverFields.All), MemberType = typeof(OverFields))]
    public void TheDefaultModulusIsConways(int order) => OverFields.Run(order, HasConwaysModulus<GF2>);

    [Fact]
    public void APrimePowerBaseGivesTheSameField()
    {
        HasConwaysModulus<FourSquared>();
        HasConwaysModulus<Ternary59049>();
    }

    [Fact]
    public void PowersOfWMapAnyFieldToConways()
    {
        IsIsomorphic<Rijndael, GF256>();
        IsIsomorphic<Gaussian9, GF9>();
        IsIsomorphic<SevenModuloX, GF7>();
        IsIsomorphic<Gaussian63001, GF63001>();
        IsIsomorphic<OtherBinary65536, GF65536>();
    }

    private static void HasConwaysModulus<T>() where T : unmanaged, IFiniteField<T>
    {
        int[] conway = ConwayTable.Polynomial(T.Order);
        Assert.Equal(conway, T.Modulus.ToArray());
        Assert.Equal(T.Degree == 1 ? T.Order - conway[0] : T.Characteristic, T.Primitive.Index);
    }

    // The map keeps products by its nature, so it keeps sums if it keeps x + 1.
    private static void IsIsomorphic<T, TConway>()
        where T : unmanaged, IFiniteField<T>
        where TConway : unmanaged, IFiniteField<TConway>
    {
        for (int k = 0; k < Math.Min(T.Order, 500); k++)
            Assert.Equal($"{TConway.Primitive.Pow(k) + TConway.One}", $"{T.Primitive.Pow(k) + T.One}");
    }
}
