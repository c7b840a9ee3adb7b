using System.Globalization;
using FieldGen.Codes;

namespace FieldGen.Cli.Fields;

/// <summary>Work that runs over any field.</summary>
internal interface IFieldWork<out TResult>
{
    TResult Run<T>()
        where T : unmanaged, IFiniteField<T>;
}

/// <summary>Work that needs a field of square order.</summary>
internal interface IQuadraticWork<out TResult>
{
    TResult Run<T>()
        where T : unmanaged, IQuadraticField<T>;
}

/// <summary>
/// The one place where an order becomes a type argument. It goes by name, since compiling a switch over all the fields
/// would load every one of them.
/// </summary>
internal static class FieldDispatch
{
    public static TResult Over<TResult>(int order, IFieldWork<TResult> work) =>
        Bind<IFieldWork<TResult>, TResult>(typeof(AnyField<,>), order).Run(work);

    public static TResult OverSquare<TResult>(int order, IQuadraticWork<TResult> work)
    {
        int q = (int)Math.Sqrt(Math.Max(order, 0));
        if (q * q != order && IsPrimePower(order))
            throw new InputException($"GF({order}) has no Hermitian form: its order is not a square. Try 4, 9, 16, 25, 49, …");
        return Bind<IQuadraticWork<TResult>, TResult>(typeof(SquareField<,>), order).Run(work);
    }

    private static IRunner<TWork, TResult> Bind<TWork, TResult>(Type runner, int order)
    {
        string name = "FieldGen.Cli.Fields.GF" + order.ToString(CultureInfo.InvariantCulture);
        Type field = typeof(FieldDispatch).Assembly.GetType(name)
            ?? throw new InputException(IsPrimePower(order)
                ? $"GF({order}) is not in this tool, which has every order up to 32 and every square order up to 65536."
                : $"There is no field of order {order}: it is not a prime power.");
        return (IRunner<TWork, TResult>)Activator.CreateInstance(runner.MakeGenericType(field, typeof(TResult)))!;
    }

    private static bool IsPrimePower(int order)
    {
        if (order < 2)
            return false;
        int prime = 2;
        while (order % prime != 0)
            prime = prime > order / prime ? order : prime + 1;
        while (order % prime == 0)
            order /= prime;
        return order == 1;
    }

    private interface IRunner<in TWork, out TResult>
    {
        TResult Run(TWork work);
    }

    private sealed class AnyField<T, TResult> : IRunner<IFieldWork<TResult>, TResult>
        where T : unmanaged, IFiniteField<T>
    {
        public TResult Run(IFieldWork<TResult> work) => work.Run<T>();
    }

    private sealed class SquareField<T, TResult> : IRunner<IQuadraticWork<TResult>, TResult>
        where T : unmanaged, IQuadraticField<T>
    {
        public TResult Run(IQuadraticWork<TResult> work) => work.Run<T>();
    }
}
