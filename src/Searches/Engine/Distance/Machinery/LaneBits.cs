using System.Runtime.CompilerServices;

namespace FieldGen.Distance.Machinery;

/// <summary>Sets of lanes, one bit for each.</summary>
internal static class LaneBits
{
    /// <summary>The first 1 to 64 lanes.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static ulong First(int count) => ulong.MaxValue >> (64 - count);
}
