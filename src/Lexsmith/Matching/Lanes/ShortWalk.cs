using System.Runtime.CompilerServices;
using Lexsmith.Buffers;
using Lexsmith.Tables;

namespace Lexsmith.Matching.Lanes;

/// <summary>
/// Scans a whole short ASCII input in one lane, for a lexer without modes or indentation. Setting up a block would take longer than that,
/// and a lone lane waits on its loads long enough to classify and collect on the side.
/// </summary>
internal sealed unsafe class ShortWalk
{
    public const int GaveUp = -1;
    private const int LongestInput = 256;
    private const int EndColumn = CharacterClasses.AsciiCount;

    // An entry has the offset of the next row in its low half and the event in its high one, so that one load gives each.
    private readonly uint[] _entries;
    private readonly byte[] _classes = new byte[EndColumn + 1];
    private readonly uint _start;

    public ShortWalk(LaneAutomaton automaton, CharacterClasses classes)
    {
        var width = automaton.Width;
        (_entries, _start) = (new uint[automaton.Rows.Count * width], (uint)((automaton.PlacesInUse - 1) * width));
        for (var index = 0; index < _entries.Length; index++)
        {
            var entry = automaton.Rows[index / width][index % width];
            _entries[index] = (entry << 16) | ((entry >> 16) * (uint)width);
        }

        for (var unit = 0; unit <= EndColumn; unit++)
        {
            _classes[unit] = (byte)(unit == EndColumn ? classes.End : classes.Of(unit));
        }
    }

    public static bool Suits(LaneAutomaton automaton) => automaton.Rows.Count * automaton.Width <= ushort.MaxValue;

    /// <summary>Writes the wanted tokens, and gives their number; or <see cref="GaveUp"/> if the text is long, is not ASCII or needs the plain walker.</summary>
    public int Run<TUnit>(ReadOnlySpan<TUnit> text, CodeRange wanted, TokenBuffers* buffers)
        where TUnit : unmanaged
    {
        if (text.Length > LongestInput)
        {
            return GaveUp;
        }

        fixed (TUnit* units = text)
        fixed (uint* entries = _entries)
        fixed (byte* classes = _classes)
        {
            return Walk(units, text.Length, entries, classes, _start, buffers) is not GaveUp and var count ? Keep(buffers, count, wanted) : GaveUp;
        }
    }

    /// <summary>Writes the end and code of every token, as one number because two stores would take longer than a step. The last step is for the end of input.</summary>
    [MethodImpl(LaneWalk.Optimized | MethodImplOptions.NoInlining)]
    private static int Walk<TUnit>(TUnit* text, nint length, uint* entries, byte* classes, nuint state, TokenBuffers* buffers)
        where TUnit : unmanaged
    {
        nint count = 0;
        for (nint position = 0; position < length; position++)
        {
            nuint unit = typeof(TUnit) == typeof(byte) ? ((byte*)text)[position] : ((ushort*)text)[position];
            if (unit >= CharacterClasses.AsciiCount)
            {
                return GaveUp;
            }

            Step(entries + classes[unit], position, buffers, ref state, ref count);
        }

        Step(entries + classes[EndColumn], length, buffers, ref state, ref count);
        return (int)count;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void Step(uint* column, nint position, TokenBuffers* buffers, ref nuint state, ref nint count)
    {
        nint code = ((ushort*)(column + state))[1];
        state = *(ushort*)(column + state);
        buffers->Ends[count] = (int)((position << 16) + code);
        count += (code + ushort.MaxValue) >> 16;
    }

    [MethodImpl(LaneWalk.Optimized)]
    private static int Keep(TokenBuffers* buffers, nint count, CodeRange wanted)
    {
        var (start, seen) = (0, 0);
        nint kept = 0;
        for (nint index = 0; index < count; index++)
        {
            var (end, code) = (buffers->Ends[index] >> 16, (ushort)buffers->Ends[index]);
            buffers->Starts[kept] = start;
            buffers->Ends[kept] = start = end;
            buffers->Codes[kept] = code;
            kept += wanted.Contains(code) ? 1 : 0;
            seen |= code;
        }

        // Only a handover has the high bit.
        return seen > short.MaxValue ? GaveUp : (int)kept;
    }
}
