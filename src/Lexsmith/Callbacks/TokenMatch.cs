using System.Runtime.CompilerServices;
using Lexsmith.Callbacks;
using Lexsmith.Tables;

namespace Lexsmith;

/// <summary>
/// A token that a rule with <c>call</c> has matched, for its method to change. It works in code points, so one method serves every encoding.
/// The method may be called again for the same token and must keep no state of its own.
/// </summary>
/// <typeparam name="TKind">The lexer's <c>TokenKind</c>.</typeparam>
/// <typeparam name="TMode">The lexer's <c>Mode</c>.</typeparam>
public ref struct TokenMatch<TKind, TMode>
    where TKind : struct, Enum
    where TMode : struct, Enum
{
    internal MatchState State;

    internal TokenMatch(MatchState state) => State = state;

    /// <summary>The token's kind. After a change, the token is trivia if the first rule of the new kind is.</summary>
    public TKind Kind
    {
        readonly get => ToEnum<TKind>(State.Kind);
        set => State.SetKind(ToNumber(value));
    }

    /// <summary>The kind of the last token before this one that a rule made and that is not trivia, or <c>EndOfInput</c> if there is none.</summary>
    public readonly TKind PreviousKind => ToEnum<TKind>(State.PreviousKind);

    /// <summary>The token's text so far. From UTF-8 it is decoded on each use, which allocates.</summary>
    public readonly ReadOnlySpan<char> Text => State.Text;

    /// <summary>The mode in which the token was matched.</summary>
    public readonly TMode Mode => ToEnum<TMode>(State.Mode);

    /// <summary>Looks at a code point after the token. Offsets that rise from call to call take constant time each.</summary>
    /// <param name="offset">How many code points to look past: 0 for the next one.</param>
    /// <returns>The code point, or -1 past the end of input.</returns>
    public int Peek(int offset = 0) => State.Peek(offset);

    /// <summary>Lengthens the token, but not past the end of input.</summary>
    /// <param name="count">How many code points to add.</param>
    public void Extend(int count = 1) => State.Extend(count);

    /// <summary>Makes the token an <c>Error</c> that changes no mode.</summary>
    public void Fail() => State.Fail();

    /// <summary>Enters a mode after the token and remembers the current one, in place of the rule's own mode change.</summary>
    /// <param name="mode">The mode to enter.</param>
    public void Push(TMode mode) => State.ChangeMode(ModeAction.Push, ToNumber(mode));

    /// <summary>Returns to the remembered mode after the token, in place of the rule's own mode change.</summary>
    public void Pop() => State.ChangeMode(ModeAction.Pop, 0);

    /// <summary>Replaces the current mode after the token, in place of the rule's own mode change.</summary>
    /// <param name="mode">The mode to enter.</param>
    public void GoTo(TMode mode) => State.ChangeMode(ModeAction.GoTo, ToNumber(mode));

    private static TEnum ToEnum<TEnum>(int number) => Unsafe.As<int, TEnum>(ref number);

    private static int ToNumber<TEnum>(TEnum value) => Unsafe.As<TEnum, int>(ref value);
}
