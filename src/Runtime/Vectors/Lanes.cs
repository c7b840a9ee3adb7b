using System.Runtime.CompilerServices;

namespace FieldGen.Vectors;

/// <summary>Reads and writes single lanes of a vector form.</summary>
/// <typeparam name="TLanes">The vector form.</typeparam>
/// <typeparam name="T">The field.</typeparam>
/// <typeparam name="TBytes">The width.</typeparam>
public static class Lanes<TLanes, T, TBytes>
    where TLanes : unmanaged, ILanes<TLanes, T, TBytes>
    where T : unmanaged, IFiniteField<T>
    where TBytes : unmanaged, IByteVector<TBytes>
{
    /// <summary>The number of byte vectors in one value.</summary>
    public static int Planes => Unsafe.SizeOf<TLanes>() / Unsafe.SizeOf<TBytes>();

    /// <summary>The element in one lane.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static T Get(ref TLanes lanes, int lane)
    {
        int bytes = 0;
        for (int plane = 0; plane < Planes; plane++)
            bytes |= Byte(ref lanes, plane, lane) << (8 * plane);
        return TLanes.Decode(bytes);
    }

    /// <summary>Puts an element in one lane.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void Set(ref TLanes lanes, int lane, T element)
    {
        int bytes = TLanes.Encode(element);
        for (int plane = 0; plane < Planes; plane++)
            Byte(ref lanes, plane, lane) = (byte)(bytes >> (8 * plane));
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static ref byte Byte(ref TLanes lanes, int plane, int lane)
    {
        ArgumentOutOfRangeException.ThrowIfGreaterThanOrEqual((uint)lane, (uint)TBytes.Count, nameof(lane));
        return ref Unsafe.Add(ref Unsafe.As<TLanes, byte>(ref lanes), (plane * TBytes.Count) + lane);
    }
}
