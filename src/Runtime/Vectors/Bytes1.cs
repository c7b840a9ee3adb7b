using System.Runtime.CompilerServices;

namespace FieldGen.Vectors;

/// <summary>One byte: a scalar is the vector of width 1.</summary>
public readonly struct Bytes1 : IByteVector<Bytes1>
{
    private readonly byte bytes;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private Bytes1(int bytes) => this.bytes = (byte)bytes;

    /// <inheritdoc/>
    public static int Count => 1;

    /// <inheritdoc/>
    public ulong TopBits => (ulong)bytes >> 7;

    /// <inheritdoc/>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Bytes1 operator +(Bytes1 left, Bytes1 right) => new(left.bytes + right.bytes);

    /// <inheritdoc/>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Bytes1 operator -(Bytes1 left, Bytes1 right) => new(left.bytes - right.bytes);

    /// <inheritdoc/>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Bytes1 operator &(Bytes1 left, Bytes1 right) => new(left.bytes & right.bytes);

    /// <inheritdoc/>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Bytes1 operator |(Bytes1 left, Bytes1 right) => new(left.bytes | right.bytes);

    /// <inheritdoc/>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Bytes1 operator ^(Bytes1 left, Bytes1 right) => new(left.bytes ^ right.bytes);

    /// <inheritdoc/>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Bytes1 Broadcast(byte value) => new(value);

    /// <inheritdoc/>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Bytes1 AndNot(Bytes1 left, Bytes1 right) => new(left.bytes & ~right.bytes);

    /// <inheritdoc/>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Bytes1 AddSaturate(Bytes1 left, Bytes1 right) => new(Math.Min(left.bytes + right.bytes, 255));

    /// <inheritdoc/>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Bytes1 SubtractSaturate(Bytes1 left, Bytes1 right) => new(Math.Max(left.bytes - right.bytes, 0));

    /// <inheritdoc/>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Bytes1 Min(Bytes1 left, Bytes1 right) =>
        new(right.bytes + ((left.bytes - right.bytes) & ((left.bytes - right.bytes) >> 8)));

    /// <inheritdoc/>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Bytes1 Max(Bytes1 left, Bytes1 right) => left ^ right ^ Min(left, right);

    /// <inheritdoc/>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Bytes1 Equal(Bytes1 left, Bytes1 right) => new(((left.bytes ^ right.bytes) - 1) >> 8);

    /// <inheritdoc/>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Bytes1 HighNibble(Bytes1 value) => new(value.bytes >> 4);

    /// <inheritdoc/>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Bytes1 Lookup(Bytes1 index, ulong first, ulong second) => Lookup(index, first, second, 0, 0);

    /// <inheritdoc/>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Bytes1 Lookup(Bytes1 index, ulong first, ulong second, ulong third, ulong fourth)
    {
        ulong word = (index.bytes >> 3) switch { 0 => first, 1 => second, 2 => third, 3 => fourth, _ => 0 };
        return new((int)(word >> (index.bytes * 8)));
    }

    /// <inheritdoc/>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Bytes1 Lookup(Bytes1 index, ref readonly byte table) =>
        new(index.bytes < 16 ? Unsafe.Add(ref Unsafe.AsRef(in table), index.bytes) : 0);

    /// <inheritdoc/>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Bytes1 PairLow(Bytes1 x, Bytes1 y) => x;

    /// <inheritdoc/>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Bytes1 PairHigh(Bytes1 x, Bytes1 y) => y;

    /// <inheritdoc/>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Bytes1 Dot(Bytes1 low, Bytes1 high, Bytes1 otherLow, Bytes1 otherHigh, int prime) =>
        new(((low.bytes * otherLow.bytes) + (high.bytes * otherHigh.bytes)) % prime);
}
