namespace FieldGen.Generators.Emit;

/// <summary>Equality, which is that of the indices.</summary>
internal static class EqualityEmitter
{
    public static void Emit(SourceWriter writer, FieldType type)
    {
        string self = type.Name;
        writer.Paragraph($"""
            /// <summary>Whether two elements are the same.</summary>
            public static bool operator ==({self} a, {self} b) => a._index == b._index;

            /// <summary>Whether two elements differ.</summary>
            public static bool operator !=({self} a, {self} b) => a._index != b._index;

            /// <inheritdoc/>
            public bool Equals({self} other) => _index == other._index;

            /// <inheritdoc/>
            public override bool Equals(object? obj) => obj is {self} other && Equals(other);

            /// <inheritdoc/>
            public override int GetHashCode() => _index;
            """);
    }
}
