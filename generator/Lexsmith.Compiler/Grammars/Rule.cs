using Lexsmith.Compiler.Diagnostics;
using Lexsmith.Compiler.Patterns;
using Lexsmith.Compiler.Specs;

namespace Lexsmith.Compiler.Grammars;

/// <summary>One way to make a token. Each keyword and symbol is a rule of its own.</summary>
/// <param name="Kind">The token's kind; <c>Error</c> for a rule with an <see cref="ErrorMessage"/>.</param>
/// <param name="Rank">Decides between offers of equal length.</param>
/// <param name="Offer">What it offers: for a quote, comment or fence the prefix and opener; for <c>until</c> what it stops before.</param>
/// <param name="Place">Where it was written.</param>
/// <param name="Source">The rule in the syntax of a <c>.tokens</c> file, for hover docs and messages.</param>
internal sealed partial record Rule(int Kind, RuleRank Rank, Pattern Offer, Place Place, string Source)
{
    /// <summary>The mode that it was written for, as opposed to those that inherit it.</summary>
    public int HomeMode { get; init; }

    /// <summary>Among rules of one rank, the lower wins: a mode's own before those that it inherits, and then the one written first.</summary>
    public long Precedence { get; init; }

    /// <summary>The statement that it was written with; null for the <see cref="RuleRank.Unmatched"/> rule.</summary>
    public RuleVerb? WrittenAs { get; init; }

    /// <summary>The name of that statement, for messages.</summary>
    public string Verb => WrittenAs?.Name ?? "";

    /// <summary>The text of a keyword, a symbol or a literal <c>token</c>, or the opener of a quote or comment.</summary>
    public string? Literal { get; init; }

    public Extent? Extent { get; init; }

    /// <summary>For a quote or fence: what the token takes after its close, if that is there.</summary>
    public Pattern? Suffix { get; init; }

    public bool IsTrivia { get; init; }

    public bool IsShortest { get; init; }

    public Lookahead? Lookahead { get; init; }

    public LinePlace Anchor { get; init; }

    public ModeAction Action { get; init; }

    /// <summary>The mode that <c>push</c> or <c>goto</c> enters.</summary>
    public int TargetMode { get; init; }

    /// <summary>An index into <see cref="Grammar.Callbacks"/>, or -1.</summary>
    public int Callback { get; init; } = -1;

    public string? ErrorMessage { get; init; }

    public ValueOptions Value { get; init; }

    /// <summary>What its value leaves out at the start, if that is there.</summary>
    public string TrimStart { get; init; } = "";

    public string TrimEnd { get; init; } = "";

    /// <summary>The type of <c>as Type</c>, as written.</summary>
    public string? ValueType { get; init; }

    /// <summary>Whether it wins against the other's offer of the same length.</summary>
    public bool Outranks(Rule other) => Rank == other.Rank ? Precedence < other.Precedence : Rank < other.Rank;
}

/// <summary>Strongest first. <see cref="Number"/> and those after it offer nothing once an opener has matched.</summary>
internal enum RuleRank
{
    Opener,
    Literal,
    Pattern,
    Number,
    Word,
    NewLine,
    Whitespace,
    Ordinary,

    /// <summary><c>ordinary</c> without a set: any one code point.</summary>
    AnyOrdinary,

    /// <summary>Any one code point, as an <c>Error</c>.</summary>
    Unmatched,
}

/// <summary>What may follow an offer: <c>before</c>, <c>notbefore</c> or both.</summary>
internal sealed record Lookahead(CodePointSet Allowed, bool AllowsEnd)
{
    /// <summary>Whether this code point may follow; -1 stands for the end of input.</summary>
    public bool Allows(int codePoint) => codePoint < 0 ? AllowsEnd : Allowed.Contains(codePoint);
}
