using System.Runtime.InteropServices;
using Lexsmith.Tables;
using Lexsmith.Text;

namespace Lexsmith.Callbacks;

/// <summary>What a callback sees and changes, free of the generated enums and of the encoding. Positions count from the token's start.</summary>
internal ref struct MatchState
{
    private readonly LexerTables _tables;
    private readonly ReadOnlySpan<char> _utf16;
    private readonly ReadOnlySpan<byte> _utf8;
    private readonly bool _isFinal;
    private readonly int _matchedKind;
    private readonly ushort _matchedCode;

    // The last place looked at, as a position and as code points past the token.
    private int _cursor;
    private int _cursorOffset;

    private MatchState(LexerTables tables, ReadOnlySpan<char> utf16, ReadOnlySpan<byte> utf8, bool isFinal, int length, ushort code)
    {
        _tables = tables;
        _utf16 = utf16;
        _utf8 = utf8;
        _isFinal = isFinal;
        _matchedCode = code;
        _matchedKind = Kind = tables.Outcomes[code].Kind;
        _cursor = Length = length;
        Change = tables.Outcomes[code].Change;
    }

    public int Kind { readonly get; private set; }

    public int Length { readonly get; private set; }

    public ModeChange Change { readonly get; private set; }

    public int PreviousKind { readonly get; set; }

    public int Mode { readonly get; set; }

    public int LookedAt { readonly get; private set; }

    /// <summary>Whether the callback asked for input that has not arrived, which makes its answer void.</summary>
    public bool NeedsInput { readonly get; private set; }

    public readonly ReadOnlySpan<char> Text => _utf16.IsEmpty ? Units.AsChars(_utf8[..Length]) : _utf16[..Length];

    public readonly ushort Code => Kind == _matchedKind ? _matchedCode : _tables.Outcomes.OfKind(Kind);

    public static MatchState Create<TUnit>(LexerTables tables, ReadOnlySpan<TUnit> text, bool isFinal, int length, ushort code)
        where TUnit : unmanaged => typeof(TUnit) == typeof(byte)
        ? new(tables, default, MemoryMarshal.Cast<TUnit, byte>(text), isFinal, length, code)
        : new(tables, MemoryMarshal.Cast<TUnit, char>(text), default, isFinal, length, code);

    public void SetKind(int value) => Kind = value > KindInfo.EndOfInput && value < _tables.Kinds.Length
        ? value
        : throw new ArgumentOutOfRangeException(nameof(value), "A token cannot have this kind.");

    public void Fail() => (Kind, Change) = (KindInfo.Error, default);

    public void ChangeMode(ModeAction action, int mode) => Change = (uint)mode < _tables.Modes.Length
        ? new ModeChange(action, mode)
        : throw new ArgumentOutOfRangeException(nameof(mode), "The lexer has no such mode.");

    public int Peek(int offset)
    {
        MoveCursor(offset >= 0 ? offset : throw new ArgumentOutOfRangeException(nameof(offset), "A callback cannot look behind."));
        return ReadAtCursor() is { Length: > 0 } next ? next.Value : -1;
    }

    public void Extend(int count)
    {
        MoveCursor(count >= 0 ? count : throw new ArgumentOutOfRangeException(nameof(count), "A token cannot be shortened."));
        (Length, _cursorOffset) = (_cursor, 0);
    }

    private void MoveCursor(int offset)
    {
        if (offset < _cursorOffset)
        {
            _cursor = _utf16.IsEmpty ? Units.Back(_utf8, _cursor, _cursorOffset - offset) : Units.Back(_utf16, _cursor, _cursorOffset - offset);
            _cursorOffset = offset;
        }

        for (; _cursorOffset < offset && ReadAtCursor() is { Length: > 0 } next; _cursorOffset++)
        {
            _cursor += next.Length;
        }
    }

    private CodePoint ReadAtCursor()
    {
        var next = _cursor < _utf16.Length ? Units.Decode(_utf16, _cursor, _isFinal)
            : _cursor < _utf8.Length ? Units.Decode(_utf8, _cursor, _isFinal)
            : default;
        LookedAt = Math.Max(LookedAt, _cursor);
        NeedsInput |= next.Length == 0 && !_isFinal;
        return next;
    }
}
