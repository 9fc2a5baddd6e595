using System.Runtime.CompilerServices;
using Lexsmith.Scanning;
using Lexsmith.Tables;

namespace Lexsmith;

/// <summary>
/// A token that a rule with <c>call</c> has matched, for its method to change. It works in code points, so one method serves every encoding.
/// The method may be called again for the same token, so whatever it remembers belongs in <see cref="State"/>.
/// </summary>
/// <typeparam name="TKind">The lexer's <c>TokenKind</c>.</typeparam>
/// <typeparam name="TMode">The lexer's <c>Mode</c>.</typeparam>
public ref struct TokenMatch<TKind, TMode>
    where TKind : struct, Enum
    where TMode : struct, Enum
{
    private readonly MatchState _match;

    // The scan's text is in one of these, and the other is empty.
    private readonly ReadOnlySpan<char> _utf16;
    private readonly ReadOnlySpan<byte> _utf8;

    internal TokenMatch(MatchState match, ReadOnlySpan<char> utf16, ReadOnlySpan<byte> utf8)
    {
        _match = match;
        _utf16 = utf16;
        _utf8 = utf8;
    }

    /// <summary>The token's kind. After a change, the token is trivia if the first rule of the new kind is.</summary>
    public readonly TKind Kind
    {
        get => KindMap.ToKind<TKind>(_match.Tables.KindMap, _match.Kind);
        set => _match.SetKind(_match.Tables.KindMap?.GetNumber(value) ?? KindMap.ToNumber(null, value));
    }

    /// <summary>The kind of the last token before this one that a rule made and that is not trivia, or <c>EndOfInput</c> if there is none.</summary>
    public readonly TKind PreviousKind => KindMap.ToKind<TKind>(_match.Tables.KindMap, _match.PreviousKind);

    /// <summary>The token's text so far. From UTF-8 it is decoded on each use, into room that the next callback uses again.</summary>
    public readonly ReadOnlySpan<char> Text => _utf8.IsEmpty ? _match.Text(_utf16) : _match.Text(_utf8);

    /// <summary>The mode in which the token was matched.</summary>
    public readonly TMode Mode => KindMap.Narrow<TMode>(_match.Mode);

    /// <summary>The column of the token's start, from 1, in UTF-16 units whatever the input's encoding.</summary>
    public readonly int Column => _utf8.IsEmpty ? _match.Column(_utf16) : _match.Column(_utf8);

    /// <summary>
    /// What the lexer's callbacks remember, or null. It is saved with the scan, so that readers and edits can go back: never change the object,
    /// but set another. An edit stops scanning once the state equals the old scan's, so a record or another type with value equality serves best.
    /// </summary>
    public readonly object? State
    {
        get => _match.State;
        set => _match.State = value;
    }

    /// <summary>Looks at a code point after the token. Offsets that rise from call to call take constant time each.</summary>
    /// <param name="offset">How many code points to look past: 0 for the next one.</param>
    /// <returns>The code point, or -1 past the end of input.</returns>
    public readonly int Peek(int offset = 0) => _utf8.IsEmpty ? _match.Peek(_utf16, offset) : _match.Peek(_utf8, offset);

    /// <summary>Lengthens the token, but not past the end of input.</summary>
    /// <param name="count">How many code points to add.</param>
    public readonly void Extend(int count = 1)
    {
        if (_utf8.IsEmpty)
        {
            _match.Extend(_utf16, count);
        }
        else
        {
            _match.Extend(_utf8, count);
        }
    }

    /// <summary>Gives the end of the token back, to be scanned again as the next tokens.</summary>
    /// <param name="count">How many code points to give back.</param>
    /// <exception cref="ArgumentOutOfRangeException">Nothing would be left of the token.</exception>
    public readonly void Shorten(int count = 1)
    {
        if (_utf8.IsEmpty)
        {
            _match.Shorten(_utf16, count);
        }
        else
        {
            _match.Shorten(_utf8, count);
        }
    }

    /// <summary>Makes the token an <c>Error</c> that changes no mode.</summary>
    public readonly void Fail() => _match.Fail(null);

    /// <summary>Makes the token an <c>Error</c> that changes no mode, and says what is wrong.</summary>
    /// <param name="message">The token's <c>ErrorMessage</c>.</param>
    public readonly void Fail(string message) => _match.Fail(message ?? throw new ArgumentNullException(nameof(message)));

    /// <summary>Enters a mode after the token and remembers the current one. A callback's mode changes are done in order, in place of the rule's own.</summary>
    /// <param name="mode">The mode to enter.</param>
    public readonly void Push(TMode mode) => _match.ChangeMode(ModeAction.Push, Unsafe.As<TMode, int>(ref mode));

    /// <summary>Returns to the remembered mode after the token. A callback's mode changes are done in order, in place of the rule's own.</summary>
    public readonly void Pop() => _match.ChangeMode(ModeAction.Pop, 0);

    /// <summary>Replaces the current mode after the token. A callback's mode changes are done in order, in place of the rule's own.</summary>
    /// <param name="mode">The mode to enter.</param>
    public readonly void GoTo(TMode mode) => _match.ChangeMode(ModeAction.GoTo, Unsafe.As<TMode, int>(ref mode));
}
