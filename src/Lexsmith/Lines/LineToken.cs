using System.Runtime.CompilerServices;

namespace Lexsmith;

/// <summary>A token from <c>ScanLine</c>, or the piece of a longer token that lies in that line.</summary>
/// <typeparam name="TKind">The lexer's enum of kinds.</typeparam>
public readonly struct LineToken<TKind>
    where TKind : struct, Enum
{
    /// <summary>The piece of a token from a start, which may lie before the line, to an end in the line.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    internal LineToken(TKind kind, int start, int end, bool isTrivia, bool isOpen)
    {
        Kind = kind;
        Start = start & ~(start >> 31);
        Length = end - Start;
        IsTrivia = isTrivia;
        IsContinued = start < 0;
        IsOpen = isOpen;
    }

    /// <summary>What the token is. For an open token it is what the token will be if it is closed.</summary>
    public TKind Kind { get; }

    /// <summary>Where it starts in the line, in UTF-16 units.</summary>
    public int Start { get; }

    /// <summary>Its length in this line.</summary>
    public int Length { get; }

    /// <summary>Whether a scan leaves it out unless it is asked to keep trivia.</summary>
    public bool IsTrivia { get; }

    /// <summary>Whether the token began on an earlier line.</summary>
    public bool IsContinued { get; }

    /// <summary>Whether later lines have a say in it. Mostly that means that the token goes on there, as a comment does that is not closed yet.</summary>
    public bool IsOpen { get; }

    /// <summary>What is wrong, for an <c>Error</c>; otherwise null.</summary>
    public string? ErrorMessage { get; internal init; }

    /// <summary>Gives its kind and place, as in <c>Word at 4..7</c>.</summary>
    public override string ToString() => FormattableString.Invariant($"{Kind} at {Start}..{Start + Length}");
}
