#if NET
using System.Numerics;
using System.Runtime.Intrinsics;
using System.Runtime.Intrinsics.Arm;
using System.Runtime.Intrinsics.X86;
#endif
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using Lexsmith.Tables;

namespace Lexsmith.Matching;

/// <summary>
/// Passes the characters on which a state leads to itself, sixteen at a time. It only saves steps, so it may stop early, and without vectors it passes none.
/// </summary>
/// <remarks>
/// A set has a byte for each low half of a character, with a bit for each high half. Two shuffles so tell whether a character is listed.
/// <code>
/// 'a' is 0x61:   set[1] &amp; (1 &lt;&lt; 6)
/// </code>
/// Nothing past ASCII is listed.
/// So the set of a string lists where to stop and that of a word where to go on, and a mask in its last word turns one into the other.
/// </remarks>
internal static class LoopSearch
{
    /// <summary>The position after some of those characters.</summary>
    public static int Pass<TUnit>(Dfa dfa, int state, ReadOnlySpan<TUnit> text, int position)
        where TUnit : unmanaged =>
        dfa.Words[DfaLayout.Columns + (DfaLayout.LoopColumn * dfa.StateCount) + state] - DfaLayout.FirstLoop is >= 0 and var loop
            ? (int)Pass(ref MemoryMarshal.GetReference(dfa.Words.AsSpan(dfa.Loops + (loop * DfaLayout.LoopLength), DfaLayout.LoopLength)),
                ref MemoryMarshal.GetReference(text), position, text.Length)
            : position;

    /// <summary>The same without checks. It reads one set, and the text up to a length.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static nint Pass<TUnit>(ref char set, ref TUnit text, nint position, in nint length)
        where TUnit : unmanaged
    {
#if NET
        const int Width = 16;
        for (nint first; (Ssse3.IsSupported || AdvSimd.Arm64.IsSupported) && position < length && length >= Width; position = first + Width)
        {
            // The last vector of the text may start before the position.
            first = position + ((length - Width - position) & ((length - Width - position) >> 31));
            Vector128<byte> units;
            if (typeof(TUnit) == typeof(byte))
            {
                units = Unsafe.As<TUnit, Vector128<byte>>(ref Unsafe.Add(ref text, first));
            }
            else
            {
                var low = Vector128.Min(Unsafe.As<TUnit, Vector128<ushort>>(ref Unsafe.Add(ref text, first)), Vector128.Create((ushort)0x80));
                var high = Vector128.Min(Unsafe.As<TUnit, Vector128<ushort>>(ref Unsafe.Add(ref text, first + (Width / 2))), Vector128.Create((ushort)0x80));
                units = Ssse3.IsSupported ? Sse2.PackUnsignedSaturate(low.AsInt16(), high.AsInt16()) : Vector128.Narrow(low, high);
            }

            // A new process takes long to load each further type of vector.
            var rows = Unsafe.As<char, Vector128<byte>>(ref set);
            var bits = Vector128.Create((byte)1, 2, 4, 8, 16, 32, 64, 128, 0, 0, 0, 0, 0, 0, 0, 0);
            var highHalves = units >>> 4;
            var listed = Ssse3.IsSupported
                ? Ssse3.Shuffle(rows, units) & Ssse3.Shuffle(bits, highHalves)
                : AdvSimd.Arm64.VectorTableLookup(rows, units & Vector128.Create((byte)0xF)) & AdvSimd.Arm64.VectorTableLookup(bits, highHalves);
            var stops = Vector128.Equals(listed, Vector128<byte>.Zero).ExtractMostSignificantBits() ^ Unsafe.Add(ref set, DfaLayout.LoopLength - 1);
            if ((stops >>= (int)(position - first)) != 0)
            {
                return position + (nint)(uint)BitOperations.TrailingZeroCount(stops);
            }
        }
#endif
        return position;
    }
}
