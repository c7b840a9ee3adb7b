using FieldGen.Codes;
using FieldGen.Constructions;
using FieldGen.Unitary.Symmetry;

namespace FieldGen.Search.Forms;

/// <summary>Turns a search's options into its form.</summary>
internal static class SearchForms
{
    public static IReadOnlyList<string> Names { get; } =
    [
        "systematic", "transpose", "j-minus-i", "j-plus-i", "bordered-j-minus-i", "bordered-j-plus-i", "extension",
        "matrix-product", "building-up", "double-circulant", "bordered-double-circulant", "reed-solomon", "length-2q",
    ];

    /// <exception cref="InputException">The options do not fit together.</exception>
    public static SearchForm<T> Create<T>(SearchOptions<T> options, int target)
        where T : unmanaged, IQuadraticField<T>
    {
        if (options.Family is not null && options.Source is not (null or UnitarySource.Symmetric))
            throw new InputException("A family belongs to the source symmetric, and another source was given.");
        bool bordered = options.Construction is "bordered-j-minus-i" or "bordered-j-plus-i";
        if (options is not { Border: null, Case: null } && !bordered)
            throw new InputException("A border or a case belongs to the construction bordered-j-minus-i or bordered-j-plus-i.");
        if (options is { Blocks: not null, Construction: not "matrix-product" })
            throw new InputException("A number of blocks belongs to the construction matrix-product.");
        bool symmetric = options.Family is not null || options.Source == UnitarySource.Symmetric;
        return options.Construction switch
        {
            null when options is { Source: null, Family: null } =>
                (SearchForm<T>?)FormulaForm<T>.KnownMds(options.Length) ?? Symmetric(options, target),
            null or "systematic" => symmetric ? Symmetric(options, target) : new SystematicForm<T>(options),
            "transpose" => new TransposeForm<T>(options),
            "j-minus-i" => new OnesForm<T>(options, OnesCore.Minus),
            "j-plus-i" => new OnesForm<T>(options, OnesCore.Plus),
            "bordered-j-minus-i" => new BorderedForm<T>(options, OnesCore.Minus),
            "bordered-j-plus-i" => new BorderedForm<T>(options, OnesCore.Plus),
            "extension" => new ExtensionForm<T>(options),
            "building-up" => new BuildingUpForm<T>(options),
            "matrix-product" => new MatrixProductForm<T>(options, options.Blocks ?? 2),
            "double-circulant" => new ListedForm<T, QuadraticCirculant<T>>(
                options.Construction,
                DoubleCirculant.Solutions<T>(WithoutSource(options).Length),
                values => DoubleCirculant.Build(options.Length, values)),
            "bordered-double-circulant" => new ListedForm<T, BorderedCirculant<T>>(
                options.Construction,
                BorderedDoubleCirculant.Solutions<T>(WithoutSource(options).Length),
                values => BorderedDoubleCirculant.Build(options.Length, values)),
            "embed" => throw new InputException(
                "embed is not a search: it completes a code that you give it, with construct embed."),
            "reed-solomon" => FormulaForm<T>.OfReedSolomon(WithoutSource(options).Length),
            "length-2q" => FormulaForm<T>.OfLengthTwoQ(WithoutSource(options).Length),
            _ => throw new InputException(
                $"'{options.Construction}' is not a construction to search with; choose from {string.Join(", ", Names)}."),
        };
    }

    private static SymmetricForm<T> Symmetric<T>(SearchOptions<T> options, int target)
        where T : unmanaged, IQuadraticField<T>
    {
        if (options.Family is { } family && 2 * family.Size != options.Length)
            throw new InputException($"The family {family.Name} gives codes of length {2 * family.Size}, not {options.Length}.");
        return new(options.Family is null ? SymmetryFamilies.For<T>(options.Length) : [options.Family], options.Seed, target);
    }

    private static SearchOptions<T> WithoutSource<T>(SearchOptions<T> options)
        where T : unmanaged, IQuadraticField<T> => options is { Source: null, Family: null }
            ? options
            : throw new InputException(
                $"The construction {options.Construction} uses no unitary matrix, so it takes no source or family.");
}
