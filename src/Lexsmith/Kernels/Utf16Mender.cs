#if NET
using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using Lexsmith.Tables;

namespace Lexsmith.Kernels;

/// <summary>Classifies the units past ASCII in whole chunks of UTF-16.</summary>
internal static unsafe class Utf16Mender
{
    /// <returns>False if the text holds a surrogate.</returns>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static bool TryMend(CharacterClasses table, ReadOnlySpan<ushort> text, Span<byte> classes)
    {
        var units = MemoryMarshal.Cast<ushort, Vector<ushort>>(text);
        var surrogates = Vector<ushort>.Zero;
        foreach (var each in units)
        {
            surrogates |= Vector.Equals(each & new Vector<ushort>(0xF800), new Vector<ushort>(0xD800));
        }

        if (surrogates != Vector<ushort>.Zero)
        {
            return false;
        }

        if (table.BasicPlane is { } plane)
        {
            LookUp(plane, text, classes);
            return true;
        }

        var targets = MemoryMarshal.Cast<byte, Vector<byte>>(classes);
        var (other, lastAscii) = (new Vector<byte>((byte)table.OnlyClassPastAscii), new Vector<ushort>(0x7F));
        for (var index = 0; index < targets.Length; index++)
        {
            var isOther = Vector.Narrow(Vector.GreaterThan(units[2 * index], lastAscii), Vector.GreaterThan(units[(2 * index) + 1], lastAscii));
            targets[index] = Vector.ConditionalSelect(isOther, other, targets[index]);
        }

        return true;
    }

    /// <summary>Looks each unit up in a table of 65,536 classes. The length is a multiple of eight.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static void LookUp(byte[] plane, ReadOnlySpan<ushort> units, Span<byte> classes)
    {
        fixed (byte* table = plane, first = classes[..units.Length])
        fixed (ushort* source = units)
        {
            var unit = source;
            for (byte* target = first, end = first + units.Length; target < end; target += 8, unit += 8)
            {
                target[0] = table[unit[0]];
                target[1] = table[unit[1]];
                target[2] = table[unit[2]];
                target[3] = table[unit[3]];
                target[4] = table[unit[4]];
                target[5] = table[unit[5]];
                target[6] = table[unit[6]];
                target[7] = table[unit[7]];
            }
        }
    }
}
#endif
