using System.Diagnostics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using Lexsmith.Buffers;
using Lexsmith.Kernels;
using Lexsmith.Matching.Plain;
using Lexsmith.Tables;
using Lexsmith.Text;

namespace Lexsmith.Matching.Lanes;

/// <summary>
/// Scans a whole short input in one lane, as long as no token needs the plain walker and the modes are among its <see cref="ViewStacks"/>.
/// Setting up a block would take longer than that.
/// A lone lane mostly waits for its next state, so it has time to classify units and to store the wanted tokens on the side.
/// </summary>
/// <remarks>
/// It needs no bounds checks, because every entry leads to a row of its table, every class is a column of it, and each step counts at most one token.
/// <see cref="ShortRows"/> has the layout of an entry.
/// </remarks>
internal sealed unsafe class ShortWalk
{
    public const int GaveUp = FirstWalk.GaveUp;
    public const int LongestInput = ShortTokens.LongestText;

    // The first row, whose entries are 0 and so lead only to itself.
    private const int Stuck = 0;

    private readonly CharacterClasses _classes;
    private readonly ulong[] _entries;
    private readonly LaneStarts _starts;
    private readonly int[] _startStates;
    private readonly int _firstState;
    private readonly nint _end;
    private readonly bool _mayAddAtEnd;
    private AsciiColumns _asciiColumns;

    public ShortWalk(LexerTables tables)
    {
        (_starts, _classes) = (new LaneStarts(tables), tables.Dfa.Classes);
        Stacks = new ViewStacks(_starts.Views, tables.Modes);
        var rows = new ShortRows(tables, _starts, Stacks);
        (_entries, _firstState, _end, _startStates) = (rows.Entries, rows.OffsetOfInputStart, _classes.End, new int[_starts.Count]);
        _mayAddAtEnd = Array.Exists(tables.Modes, mode => mode.AtEndRules.Length > 0 || mode.UnclosedCode != 0);
        for (var start = 0; start < _starts.Count; start++)
        {
            _startStates[start] = rows.OffsetOf(start);
        }

        for (var unit = 0; unit < CharacterClasses.AsciiCount; unit++)
        {
            _asciiColumns.Offsets[unit] = (ushort)(_classes.Of(unit) * sizeof(ulong));
        }
    }

    public ViewStacks Stacks { get; }

    /// <summary>Whether it can take whole inputs of a lexer that the lanes can.</summary>
    public static bool Suits(LexerTables tables) => !tables.UsesIndent;

    /// <summary>The state in which a token starts.</summary>
    public int StartState(int view, int kindGroup, LinePlace place) => _startStates[_starts.Of(view, kindGroup, place)];

    /// <summary>The view in which the open token of a state began; or <see cref="ViewStacks.None"/> unless its text so far is sure to be one match, whatever led there.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int ViewOfOpen(int state) => EntryAt(state, _classes.End) == Stuck ? ViewStacks.None : (int)EntryAt(state, _classes.Trailing);

    /// <summary>The code that the open token of such a state would have if the input ended.</summary>
    public ushort CodeOfOpen(int state) => ShortRows.CodeOf(EntryAt(state, _classes.End));

    /// <summary>Writes the wanted tokens and gives their number, or <see cref="GaveUp"/>.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int Run<TUnit>(ReadOnlySpan<TUnit> text, bool keepsTrivia, ref TokenBuffers buffers)
        where TUnit : unmanaged
    {
        Debug.Assert(text.Length <= LongestInput && LongestInput + 2 < TokenBuffers.Capacity);
        return Run(text, keepsTrivia, ref buffers.Starts[0], ref buffers.Ends[0], ref buffers.Codes[0]);
    }

    /// <summary>The same, into less room.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int Run<TUnit>(ReadOnlySpan<TUnit> text, bool keepsTrivia, ref ShortTokens tokens)
        where TUnit : unmanaged
    {
        Debug.Assert(text.Length <= LongestInput);
        return Run(text, keepsTrivia, ref tokens.Starts[0], ref tokens.Ends[0], ref tokens.Codes[0]);
    }

    /// <summary>
    /// Walks a text after which the input goes on, and moves the state. If it has given up, the state is one that <see cref="ViewOfOpen"/> refuses.
    /// It writes the wanted tokens that have ended and gives their number; at that index is the start of the token that has not.
    /// </summary>
    public int RunOpen<TUnit>(ReadOnlySpan<TUnit> text, bool keepsTrivia, ref ShortTokens tokens, ref int state)
        where TUnit : unmanaged
    {
        Debug.Assert(text.Length <= LongestInput && state % ((_classes.Trailing + 1) * sizeof(ulong)) == 0);
        return keepsTrivia ? WalkOpen<TUnit, AllTokens>(text, ref tokens.Starts[0], ref tokens.Ends[0], ref tokens.Codes[0], ref state)
            : WalkOpen<TUnit, KeptTokens>(text, ref tokens.Starts[0], ref tokens.Ends[0], ref tokens.Codes[0], ref state);
    }

    /// <summary>Stores a token at every step, and counts it only if a wanted one ends here. What is stored in vain is overwritten later.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void Step<TChoice>(ref ulong column, nint position, ref int starts, ref int ends, ref ushort codes, ref nint state, ref nint count)
        where TChoice : struct
    {
        var entry = Unsafe.AddByteOffset(ref column, state);
        state = (nint)(uint)entry;
        Unsafe.Add(ref ends, count) = (int)position;
        entry >>= 32;
        Unsafe.Add(ref codes, count) = (ushort)entry;
        entry >>= 16;
        count += (nint)(typeof(TChoice) == typeof(AllTokens) ? (entry >> 8) ^ 1 : (byte)entry);

        // Where a token ends, the next one starts. Elsewhere this store goes to the token after that.
        Unsafe.Add(ref starts, count + (nint)(entry >> 8)) = (int)position;
    }

    private ulong EntryAt(int state, int column) => _entries[((uint)state / sizeof(ulong)) + column];

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private int Run<TUnit>(ReadOnlySpan<TUnit> text, bool keepsTrivia, ref int starts, ref int ends, ref ushort codes)
        where TUnit : unmanaged => keepsTrivia ? Walk<TUnit, AllTokens>(text, ref starts, ref ends, ref codes) : Walk<TUnit, KeptTokens>(text, ref starts, ref ends, ref codes);

    [MethodImpl(KernelSet.Optimized)]
    private int Walk<TUnit, TChoice>(ReadOnlySpan<TUnit> text, ref int starts, ref int ends, ref ushort codes)
        where TUnit : unmanaged
        where TChoice : struct
    {
        nint state = _firstState, count = 0;
        if (!TryWalkAscii<TUnit, TChoice>(text, ref starts, ref ends, ref codes, ref state, ref count))
        {
            return WalkAnyText<TUnit, TChoice>(text, ref starts, ref ends, ref codes);
        }

        return Finish<TChoice>(text.Length, ref starts, ref ends, ref codes, state, count);
    }

    /// <summary>One step ends the last token and leads to the start of another, from where a second gives the token of an <c>atend</c> rule, or gives up in an unclosed mode.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private int Finish<TChoice>(int length, ref int starts, ref int ends, ref ushort codes, nint state, nint count)
        where TChoice : struct
    {
        ref var column = ref Unsafe.Add(ref _entries[0], _end);
        Step<TChoice>(ref column, length, ref starts, ref ends, ref codes, ref state, ref count);
        if (_mayAddAtEnd && length > 0)
        {
            Step<TChoice>(ref column, length, ref starts, ref ends, ref codes, ref state, ref count);
        }

        return state == Stuck ? GaveUp : (int)count;
    }

    [MethodImpl(KernelSet.Optimized)]
    private int WalkOpen<TUnit, TChoice>(ReadOnlySpan<TUnit> text, ref int starts, ref int ends, ref ushort codes, ref int last)
        where TUnit : unmanaged
        where TChoice : struct
    {
        nint state = last, count = 0;
        if (!TryWalkAscii<TUnit, TChoice>(text, ref starts, ref ends, ref codes, ref state, ref count))
        {
            return WalkCodePoints<TUnit, TChoice>(text, ref starts, ref ends, ref codes, ref last);
        }

        last = (int)state;
        return (int)count;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private bool TryWalkAscii<TUnit, TChoice>(ReadOnlySpan<TUnit> text, ref int starts, ref int ends, ref ushort codes, ref nint state, ref nint count)
        where TUnit : unmanaged
        where TChoice : struct
    {
        ref var units = ref MemoryMarshal.GetReference(text);
        ref var entries = ref _entries[0];
        starts = 0;
        for (nint position = 0, length = text.Length; position < length; position++)
        {
            nint unit = typeof(TUnit) == typeof(byte) ? Unsafe.As<TUnit, byte>(ref Unsafe.Add(ref units, position)) : Unsafe.As<TUnit, ushort>(ref Unsafe.Add(ref units, position));
            if (unit >= CharacterClasses.AsciiCount)
            {
                return false;
            }

            Step<TChoice>(ref Unsafe.AddByteOffset(ref entries, (nint)_asciiColumns.Offsets[unit]), position, ref starts, ref ends, ref codes, ref state, ref count);
        }

        return true;
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private int WalkAnyText<TUnit, TChoice>(ReadOnlySpan<TUnit> text, ref int starts, ref int ends, ref ushort codes)
        where TUnit : unmanaged
        where TChoice : struct
    {
        var last = Units.Decode(text, 0).Value == Units.ByteOrderMark ? Stuck : _firstState;
        var count = WalkCodePoints<TUnit, TChoice>(text, ref starts, ref ends, ref codes, ref last);
        return Finish<TChoice>(text.Length, ref starts, ref ends, ref codes, last, count);
    }

    /// <summary>The same walk by code points. It is apart because a call in the loop would keep its variables out of registers.</summary>
    [MethodImpl(MethodImplOptions.NoInlining)]
    private int WalkCodePoints<TUnit, TChoice>(ReadOnlySpan<TUnit> text, ref int starts, ref int ends, ref ushort codes, ref int last)
        where TUnit : unmanaged
        where TChoice : struct
    {
        nint state = last, count = 0;
        for (var position = 0; position < text.Length;)
        {
            var next = Units.Decode(text, position);
            Step<TChoice>(ref _entries[_classes.Of(next.Value)], position, ref starts, ref ends, ref codes, ref state, ref count);
            position += next.Length;
        }

        last = (int)state;
        return (int)count;
    }

    /// <summary>The offset in bytes of each ASCII character's entry in a row. They lie inside the object, and so take no register.</summary>
    private struct AsciiColumns
    {
        public fixed ushort Offsets[CharacterClasses.AsciiCount];
    }

    // As type arguments, these give each choice a loop of its own.
    private struct AllTokens;

    private struct KeptTokens;
}
