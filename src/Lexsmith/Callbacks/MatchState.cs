using System.Runtime.CompilerServices;
using Lexsmith.Buffers;
using Lexsmith.Context;
using Lexsmith.Tables;
using Lexsmith.Text;

namespace Lexsmith.Callbacks;

/// <summary>
/// What a callback sees and changes, free of the generated enums. A scan has one, used again for each match; positions are those of the scan's text.
/// Nothing reaches the scan's context until the callback has returned with all the input that it asked for.
/// </summary>
internal sealed class MatchState(ScanContext context)
{
    private TokenRun _run = null!;
    private bool _isFinal;
    private int _index;
    private ushort _matchedCode;
    private object? _newState;
    private ModeChange[] _changes = new ModeChange[2];
    private int _changeCount;
    private DecodedTexts _decoded;

    // The last place looked at, as a position and as code points past the token.
    private int _cursor;
    private int _cursorOffset;

    /// <summary>What a callback has done besides setting the kind and the length. Most do none of it, which one test tells.</summary>
    [Flags]
    public enum Requests
    {
        None = 0,

        /// <summary>It asked for input that has not arrived, which makes its answer void.</summary>
        Input = 1,
        ModeChanges = 2,
        Message = 4,
        State = 8,
    }

    public LexerTables Tables { get; private set; } = null!;

    public ushort Code { get; private set; }

    public int End { get; private set; }

    public Requests Asked { get; private set; }

    /// <summary>With <see cref="Requests.ModeChanges"/>: those that replace the rule's own.</summary>
    public ReadOnlySpan<ModeChange> Changes => _changes.AsSpan(0, _changeCount);

    /// <summary>With <see cref="Requests.Message"/>: the message.</summary>
    public string Message { get; private set; } = "";

    /// <summary>The farthest position that a callback has looked at since <see cref="Prepare"/>.</summary>
    public int LookedAt { get; private set; }

    public int Kind => Tables.Outcomes.Kinds[Code];

    public int Mode => context.Modes.Current;

    public object? State
    {
        get => (Asked & Requests.State) != 0 ? _newState : context.CallbackState;
        set => (_newState, Asked) = (value, Asked | Requests.State);
    }

    /// <summary>Gets ready for the matches of a run.</summary>
    public void Prepare(LexerTables tables, TokenRun run, bool isFinal) => (Tables, _run, _isFinal, LookedAt, _newState) = (tables, run, isFinal, 0, null);

    /// <summary>Gets ready for the match that has this index in the run, or is about to.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Begin(int index, ushort code, int end)
    {
        (_index, _matchedCode, Code, End, _cursor, _cursorOffset, Asked) = (index, code, code, end, end, 0, Requests.None);
        _decoded.Clear();
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void SetKind(int value)
    {
        var outcomes = Tables.Outcomes;
        Code = value == outcomes.Kinds[_matchedCode] ? _matchedCode : value > KindInfo.EndOfInput && value < Tables.Kinds.Length ? outcomes.OfKind(value) : throw NoSuchKind();
    }

    public void Fail()
    {
        SetKind(KindInfo.Error);
        (_changeCount, Asked) = (0, (Asked | Requests.ModeChanges) & ~Requests.Message);
    }

    public void Fail(string message)
    {
        Fail();
        (Code, Message, Asked) = (Tables.Outcomes.Failed, message, Asked | Requests.Message);
    }

    public void ChangeMode(ModeAction action, int mode)
    {
        var change = (uint)mode < Tables.Modes.Length ? new ModeChange(action, mode) : throw new ArgumentOutOfRangeException(nameof(mode), "The lexer has no such mode.");
        var index = (Asked & Requests.ModeChanges) == 0 ? 0 : _changeCount;
        if (index == _changes.Length)
        {
            Array.Resize(ref _changes, index * 2);
        }

        (_changes[index], _changeCount, Asked) = (change, index + 1, Asked | Requests.ModeChanges);
    }

    public int PreviousKind<TUnit>(ReadOnlySpan<TUnit> text)
        where TUnit : unmanaged => CaughtUp(text).PreviousKind;

    public int Column<TUnit>(ReadOnlySpan<TUnit> text)
        where TUnit : unmanaged => 1 + (CaughtUp(text).JoinedLength > 0 ? context.LineLengthBeforeJoin : context.LinePosition.Length);

    /// <summary>The token so far, with what <c>more</c> has put before the match.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public ReadOnlySpan<char> Text(ReadOnlySpan<char> text) => text[TokenStart(text)..End];

    /// <inheritdoc cref="Text(ReadOnlySpan{char})"/>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public ReadOnlySpan<char> Text(ReadOnlySpan<byte> text)
    {
        var start = TokenStart(text);
        return _decoded.Add(text[start..], End - start);
    }

    public int Peek<TUnit>(ReadOnlySpan<TUnit> text, int offset)
        where TUnit : unmanaged
    {
        if (offset != _cursorOffset)
        {
            MoveCursor(text, offset >= 0 ? offset : throw new ArgumentOutOfRangeException(nameof(offset), "A callback cannot look behind."));
        }

        return ReadAtCursor(text) is { Length: > 0 } next ? next.Value : -1;
    }

    public void Extend<TUnit>(ReadOnlySpan<TUnit> text, int count)
        where TUnit : unmanaged
    {
        MoveCursor(text, count >= 0 ? count : throw new ArgumentOutOfRangeException(nameof(count), "To take code points away, call Shorten."));
        (End, _cursorOffset) = (_cursor, 0);
    }

    public void Shorten<TUnit>(ReadOnlySpan<TUnit> text, int count)
        where TUnit : unmanaged
    {
        var start = _run.Bounds[_index];
        var length = Units.Back(text[start..End], End - start, count);
        if (count < 0 || (count > 0 && length == 0))
        {
            throw new ArgumentOutOfRangeException(nameof(count), count, count < 0 ? "To add code points, call Extend." : "A match must keep at least one code point.");
        }

        LookedAt = Math.Max(LookedAt, End);
        (End, _cursor, _cursorOffset) = (start + length, start + length, 0);
    }

    private static ArgumentOutOfRangeException NoSuchKind() => new("value", "A token cannot have this kind.");

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private int TokenStart<TUnit>(ReadOnlySpan<TUnit> text)
        where TUnit : unmanaged => _run.Bounds[_index] - (Tables.UsesMore ? CaughtUp(text).JoinedLength : 0);

    private ScanContext CaughtUp<TUnit>(ReadOnlySpan<TUnit> text)
        where TUnit : unmanaged
    {
        context.CatchUp(Tables, text, _run, _index);
        return context;
    }

    private void MoveCursor<TUnit>(ReadOnlySpan<TUnit> text, int offset)
        where TUnit : unmanaged
    {
        if (offset < _cursorOffset)
        {
            (_cursor, _cursorOffset) = (End + Units.Back(text[End..], _cursor - End, _cursorOffset - offset), offset);
        }

        for (; _cursorOffset < offset && ReadAtCursor(text) is { Length: > 0 } next; _cursorOffset++)
        {
            _cursor += next.Length;
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private CodePoint ReadAtCursor<TUnit>(ReadOnlySpan<TUnit> text)
        where TUnit : unmanaged
    {
        var next = _cursor < text.Length ? Units.Decode(text, _cursor, _isFinal) : default;
        LookedAt = Math.Max(LookedAt, _cursor);
        if (next.Length == 0 && !_isFinal)
        {
            Asked |= Requests.Input;
        }

        return next;
    }
}
