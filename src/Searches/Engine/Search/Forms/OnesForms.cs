using FieldGen.Codes;
using FieldGen.Constructions;

namespace FieldGen.Search.Forms;

/// <summary>(J ± I | aL).</summary>
internal sealed class OnesForm<T>(SearchOptions<T> options, OnesCore core)
    : MovedColumnsForm<T>(options, core.Name, CheckedSize(options.Length, core))
    where T : unmanaged, IQuadraticField<T>
{
    protected override Func<Matrix<T>, LinearCode<T>> Draw(SeededRandom random) => core.Build;

    private static int CheckedSize(int length, OnesCore core)
    {
        Require.Length<T>(core.Name, length, core.Unmet<T>);
        return length / 2;
    }
}

/// <summary>(J ± I | aL) with the user's border, or else with one that each block draws from the theorems' cases.</summary>
internal sealed class BorderedForm<T> : MovedColumnsForm<T>
    where T : unmanaged, IQuadraticField<T>
{
    private readonly OnesCore core;
    private readonly Border<T>? given;
    private readonly BorderCase[] cases;

    public BorderedForm(SearchOptions<T> options, OnesCore core)
        : this(options, core, CheckedCases(options, core))
    {
    }

    private BorderedForm(SearchOptions<T> options, OnesCore core, BorderCase[] cases)
        : base(options, core.BorderedName, (options.Length / 2) - 1) =>
            (this.core, given, this.cases) = (core, options.Border, cases);

    protected override Func<Matrix<T>, LinearCode<T>> Draw(SeededRandom random)
    {
        Border<T> border = given ?? cases[random.Below(cases.Length)].Draw<T>(Length, random);
        return unitary => core.Build(unitary, border);
    }

    private static BorderCase[] CheckedCases(SearchOptions<T> options, OnesCore core)
    {
        if (options.Border is not { } border)
            return BorderCases.Applying<T>(core, options.Length, options.Case);
        if (options.Case is not null)
            throw new InputException("A border and a case cannot be given together.");
        core.Check(border, options.Length);
        return [];
    }
}
