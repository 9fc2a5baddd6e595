using System.Runtime.CompilerServices;
using Lexsmith.Tables;
using Lexsmith.Text;

namespace Lexsmith.Scanning;

/// <summary>
/// What a callback sees and changes, free of the generated enums. A scan has one, used again for each match; positions are those of the scan's text.
/// Nothing reaches the scanner's state until the callback has returned with all the input that it asked for.
/// </summary>
internal sealed class MatchState(Scanner scanner)
{
    private bool _isFinal;
    private ushort _matchedCode;
    private object? _newState;
    private bool _hasNewState;
    private ModeChange[] _changes = new ModeChange[2];

    // -1 while the rule's own changes stand.
    private int _changeCount;
    private DecodedTexts _decoded;

    // The last place looked at, as a position and as code points past the token.
    private int _cursor;
    private int _cursorOffset;

    public LexerTables Tables => scanner.Tables;

    public ushort Code { get; private set; }

    public int End { get; private set; }

    /// <summary>Whether it asked for input that has not arrived, which makes its answer void.</summary>
    public bool NeedsInput { get; private set; }

    public string? Message { get; private set; }

    /// <summary>The farthest position that it has looked at.</summary>
    public int LookedAt { get; private set; }

    public bool HasOwnChanges => _changeCount >= 0;

    public int Kind => Tables.Outcomes.Kinds[Code];

    public int Mode => scanner.State.Mode;

    public int PreviousKind => scanner.State.PreviousKind;

    public object? State
    {
        get => _hasNewState ? _newState : scanner.State.CallbackState;
        set => (_newState, _hasNewState) = (value, true);
    }

    public void Begin(ushort code, int end, bool isFinal)
    {
        _matchedCode = Code = code;
        End = LookedAt = _cursor = end;
        _cursorOffset = 0;
        _changeCount = -1;
        _isFinal = isFinal;
        _hasNewState = NeedsInput = false;
        Message = null;
        _decoded.Clear();
    }

    /// <summary>Gives the state that the callback has left, and lets go of it.</summary>
    public object? TakeState()
    {
        (var state, _newState) = (State, null);
        return state;
    }

    public ReadOnlySpan<ModeChange> ChangesOr(ModeChange[] ofRule) => _changeCount < 0 ? ofRule : _changes.AsSpan(0, _changeCount);

    public void SetKind(int value) => Code = value == Tables.Outcomes.Kinds[_matchedCode] ? _matchedCode
        : value > KindInfo.EndOfInput && value < Tables.Kinds.Length ? Tables.Outcomes.OfKind(value)
        : throw new ArgumentOutOfRangeException(nameof(value), "A token cannot have this kind.");

    public void Fail(string? message)
    {
        SetKind(KindInfo.Error);
        (Code, Message, _changeCount) = (message is null ? Code : Tables.Outcomes.Failed, message, 0);
    }

    public void ChangeMode(ModeAction action, int mode)
    {
        var change = new ModeChange(action, Tables.CheckMode(mode));
        var index = Math.Max(0, _changeCount);
        if (index == _changes.Length)
        {
            Array.Resize(ref _changes, index * 2);
        }

        (_changes[index], _changeCount) = (change, index + 1);
    }

    public int Column<TUnit>(ReadOnlySpan<TUnit> text)
        where TUnit : unmanaged
    {
        scanner.CatchUpWidths(text);
        return 1 + scanner.State.Widths.Length;
    }

    /// <summary>The token so far, with its front.</summary>
    public ReadOnlySpan<char> Text<TUnit>(ReadOnlySpan<TUnit> text)
        where TUnit : unmanaged => _decoded.Add(text[scanner.Position..], End - scanner.Position);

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
        (End, LookedAt, _cursorOffset) = (_cursor, Math.Max(LookedAt, _cursor), 0);
    }

    public void Shorten<TUnit>(ReadOnlySpan<TUnit> text, int count)
        where TUnit : unmanaged
    {
        var start = scanner.Position;
        var length = Units.Back(text[start..End], End - start, count);
        if (count < 0 || (count > 0 && length == 0))
        {
            throw new ArgumentOutOfRangeException(nameof(count), count, count < 0 ? "To add code points, call Extend."
                : "A token must keep at least one code point.");
        }

        (End, _cursor, _cursorOffset) = (start + length, start + length, 0);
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
        NeedsInput |= next.Length == 0 && !_isFinal;
        return next;
    }
}
