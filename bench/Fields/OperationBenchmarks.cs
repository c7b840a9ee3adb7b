using System.ComponentModel;
using FieldGen.Bench.Harness;
using FieldGen.Bench.Peers;

namespace FieldGen.Bench.Fields;

[Description("Multiply-add, y += a·x: nanoseconds an element")]
public class MultiplyAdd : ElementBenchmark
{
    public override IEnumerable<Contender> Contenders => EachField.Contenders(Over<GF4>);

    private static IEnumerable<Contender> Over<T>() where T : unmanaged, IFiniteField<T> =>
    [
        .. Flint.MultiplyAdd<T>(),
        .. Kernel<T, MultiplyAddOf<T>>.Contenders(Kernel<TableField<T>, MultiplyAddOf<TableField<T>>>.Scalar),
        .. IsaL.MultiplyAdd<T>(),
    ];
}

[Description("Conjugate: nanoseconds an element")]
public class Conjugate : ElementBenchmark
{
    public override IEnumerable<Contender> Contenders => EachField.Contenders(Over<GF4>, squareOrdersOnly: true);

    private static IEnumerable<Contender> Over<T>() where T : unmanaged, IQuadraticField<T> =>
        Kernel<T, ConjugateOf<T>>.Contenders(Kernel<TableField<T>, ConjugateOf<TableField<T>>>.Scalar);
}

[Description("Norm: nanoseconds an element")]
public class Norm : ElementBenchmark
{
    public override IEnumerable<Contender> Contenders => EachField.Contenders(Over<GF4>, squareOrdersOnly: true);

    private static IEnumerable<Contender> Over<T>() where T : unmanaged, IQuadraticField<T> =>
        Kernel<T, NormOf<T>>.Contenders(Kernel<TableField<T>, NormOf<TableField<T>>>.Scalar);
}
