using BenchmarkDotNet.Attributes;
using FieldGen.Bench.Harness;

namespace FieldGen.Bench.Fields;

/// <summary>A comparison whose work passes once over arrays that fit the first-level cache.</summary>
public abstract class ElementBenchmark : Comparison
{
    public const int Length = 2048;

    [Benchmark(OperationsPerInvoke = Length)]
    public void Element() => Work();
}
