namespace FieldGen.Bench.Harness;

internal static class EachField
{
    /// <summary>The cases that a generic method gives for each declared field: Contenders(Method&lt;GF4&gt;).</summary>
    public static IEnumerable<Contender> Contenders(Func<IEnumerable<Contender>> sample, bool squareOrdersOnly = false) =>
        from field in typeof(EachField).Assembly.GetTypes()
        where !field.IsNested && field.IsDefined(typeof(GaloisFieldAttribute), inherit: false)
        where !squareOrdersOnly || field.GetInterface(typeof(IQuadraticField<>).Name) is not null
        orderby (int)field.GetProperty(nameof(GF4.Order))!.GetValue(null)!
        let method = sample.Method.GetGenericMethodDefinition().MakeGenericMethod(field)
        from cell in (IEnumerable<Contender>)method.Invoke(null, null)!
        select cell;
}
