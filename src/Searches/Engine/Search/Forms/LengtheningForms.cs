using FieldGen.Codes;
using FieldGen.Constructions;

namespace FieldGen.Search.Forms;

/// <summary>A construction that adds two coordinates to (I | aL).</summary>
internal abstract class LengtheningForm<T>(SearchOptions<T> options, string construction)
    : MovedColumnsForm<T>(options, construction, CheckedSize(construction, options.Length))
    where T : unmanaged, IQuadraticField<T>
{
    private static int CheckedSize(string construction, int length)
    {
        Require.Length<T>(construction, length, near => near < 4 ? "a length of at least 4" : null);
        return (length / 2) - 1;
    }
}

/// <summary>Each block draws λ, and one of the q useful vectors of Algorithm 2.</summary>
internal sealed class ExtensionForm<T>(SearchOptions<T> options) : LengtheningForm<T>(options, "extension")
    where T : unmanaged, IQuadraticField<T>
{
    protected override int FirstMoved => Size;

    protected override Func<Matrix<T>, LinearCode<T>> Draw(SeededRandom random)
    {
        T[] lambda = Extension.DrawLambda<T>(Size, random);
        T[] x = Extension.DrawVector(Matrix.Identity<T>(Size), lambda, null, random);
        return unitary => Extension.Build(unitary, lambda, Moved(x, 0, unitary));
    }
}

/// <summary>Each block draws x, and builds up the systematic codes that are two shorter.</summary>
internal sealed class BuildingUpForm<T>(SearchOptions<T> options) : LengtheningForm<T>(options, "building-up")
    where T : unmanaged, IQuadraticField<T>
{
    protected override Func<Matrix<T>, LinearCode<T>> Draw(SeededRandom random)
    {
        T[] x = BuildingUp.DrawVector<T>(2 * Size, random);
        return unitary => BuildingUp.Build(Systematic.Build(unitary), Moved(x, Size, unitary));
    }
}
