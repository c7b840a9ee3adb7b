using System.Collections.Immutable;

namespace FieldGen.Formats;

/// <summary>
/// What the names in a file stand for at one place in it: a <see cref="NamedField"/>, a root of a <see cref="Modulus"/>,
/// a <see cref="Shape"/>, or the text of an expression.
/// </summary>
internal sealed class Definitions(object? names = null)
{
    // Held as an object, so that a file without definitions never loads the dictionary's type.
    public object? this[string name] => names is null ? null : Find(name);

    public Definitions With(string name, object meaning) =>
        new(((ImmutableDictionary<string, object>?)names ?? ImmutableDictionary<string, object>.Empty)
            .SetItem(RootNames.Canonical(name), meaning));

    private object? Find(string name) =>
        ((ImmutableDictionary<string, object>)names!).GetValueOrDefault(RootNames.Canonical(name));
}

/// <summary>What a constructor says about the list that follows it.</summary>
internal sealed record Shape(NamedField? Field = null, int? Rows = null, int? Columns = null);
