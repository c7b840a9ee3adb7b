using System.Runtime.CompilerServices;

namespace FieldGen.Vectors;

/// <summary>Constants that the widths share.</summary>
internal static class ByteConstants
{
    /// <summary>The identity, as GFNI writes a linear map.</summary>
    public const ulong IdentityMap = 0x0102040810204080;

    // With M = ⌈2¹⁶/p⌉, v·M mod 2¹⁶ is the fraction of v/p, and its high product with p is v mod p while v·p ≤ 2¹⁶.
    // A dot product of residues is at most 2(p − 1)², which is small enough for p ≤ 31.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static ushort Reciprocal(int prime) => (ushort)((ushort.MaxValue / prime) + 1);
}
