using FieldGen.Codes;
using FieldGen.Constructions;
using FieldGen.Distance;
using FieldGen.Tests;

namespace FieldGen.Engine.Tests.Constructions;

public class MdsFamilyTests
{
    [Theory]
    [MemberData(nameof(OverFields.Paper), MemberType = typeof(OverFields))]
    public void ReedSolomonIsSelfDualAndMdsUpToQPlusOne(int order) => OverFields.Run(order, ReedSolomonLengths<GF4>);

    [Theory]
    [MemberData(nameof(OverFields.Paper), MemberType = typeof(OverFields))]
    public void LengthTwoQIsSelfDualAndMdsForOddQ(int order) => OverFields.Run(order, TwoQ<GF4>);

    private static void ReedSolomonLengths<T>()
        where T : unmanaged, IQuadraticField<T>
    {
        int longest = (T.SubfieldOrder + 1) / 2 * 2;
        for (int length = 2; length <= longest; length += 2)
        {
            Assert.True(ReedSolomon.Applies<T>(length));
            AssertMds(ReedSolomon.Build<T>(length), length);
        }
        Assert.False(ReedSolomon.Applies<T>(longest + 2) || ReedSolomon.Applies<T>(1));
        Plain.AssertRefused($"The nearest length that works is {longest}.", () => ReedSolomon.Build<T>(5000));
    }

    private static void TwoQ<T>()
        where T : unmanaged, IQuadraticField<T>
    {
        int q = T.SubfieldOrder;
        Assert.Equal(q % 2 == 1 ? [2 * q] : [], Enumerable.Range(0, 100).Where(LengthTwoQ.Applies<T>));
        if (q % 2 == 0)
            Plain.AssertRefused("it needs an odd q. No length works", () => LengthTwoQ.Build<T>());
        else if (q <= 13)
            AssertMds(LengthTwoQ.Build<T>(), 2 * q);
        else
            Plain.AssertSelfDual(LengthTwoQ.Build<T>(), 2 * q);
    }

    private static void AssertMds<T>(LinearCode<T> code, int length)
        where T : unmanaged, IQuadraticField<T>
    {
        Plain.AssertSelfDual(code, length);
        Assert.Equal((length / 2) + 1, MinimumDistance.Of(code)!.Exact);
    }
}
