using FieldGen.Bench.Harness;
using FieldGen.Vectors;

namespace FieldGen.Bench.Fields;

/// <summary>The loop of one operation over one field, in scalar code and on each vector path.</summary>
internal sealed class Kernel<T, TOperation> : ILanesWork<T, Action>
    where T : unmanaged, IFiniteField<T>
    where TOperation : struct, IOperation<T>
{
    public static IEnumerable<Contender> Contenders(Func<Action> byRunTimeTables)
    {
        string field = typeof(T).Name;
        if (TableField<T>.Fits)
            yield return new(field, "Run-time tables", () => TableField<T>.Loaded(byRunTimeTables));
        yield return new(field, "Scalar", Scalar);
        foreach (VectorPath path in DistinctPaths<T>.All.Where(path => path != VectorPath.Scalar))
            yield return new(field, $"{path}", () => T.WithLanes(new Kernel<T, TOperation>(), path));
    }

    public static Action Scalar()
    {
        var (x, y) = Operands<T>.As(element => element);
        T factor = Operands<T>.Factor;
        return Checked(() => Loop(factor, x.Span, y.Span), i => y.Span[i]);
    }

    public Action Run<TLanes, TBytes>()
        where TLanes : unmanaged, ILanes<TLanes, T, TBytes>
        where TBytes : unmanaged, IByteVector<TBytes>
    {
        AlignedBuffer<TLanes> x = Pack(Operands<T>.X), y = Pack(Operands<T>.Y);
        T factor = Operands<T>.Factor;
        return Checked(
            () => Loop<TLanes, TBytes>(factor, x.Span, y.Span),
            i => Lanes<TLanes, T, TBytes>.Get(ref y.Span[i / TBytes.Count], i % TBytes.Count));

        static AlignedBuffer<TLanes> Pack(T[] elements)
        {
            var vectors = new TLanes[elements.Length / TBytes.Count];
            for (int i = 0; i < elements.Length; i++)
                Lanes<TLanes, T, TBytes>.Set(ref vectors[i / TBytes.Count], i % TBytes.Count, elements[i]);
            return new(vectors);
        }
    }

    private static Action Checked(Action work, Func<int, T> result) =>
        Operands<T>.Checked(work, result, (x, y) => TOperation.Apply(Operands<T>.Factor, x, y));

    private static void Loop(T factor, ReadOnlySpan<T> x, Span<T> y)
    {
        y = y[..x.Length];
        for (int i = 0; i < x.Length; i++)
            y[i] = TOperation.Apply(factor, x[i], y[i]);
    }

    private static void Loop<TLanes, TBytes>(T factor, ReadOnlySpan<TLanes> x, Span<TLanes> y)
        where TLanes : unmanaged, ILanes<TLanes, T, TBytes>
        where TBytes : unmanaged, IByteVector<TBytes>
    {
        Factor<TLanes> prepared = TLanes.Prepare(TLanes.Broadcast(factor));
        y = y[..x.Length];
        for (int i = 0; i < x.Length; i++)
            y[i] = TOperation.Apply<TLanes, TBytes>(prepared, x[i], y[i]);
    }
}
