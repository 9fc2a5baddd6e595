using Lexsmith.Compiler.Patterns;

namespace Lexsmith.Compiler.Grammars;

/// <summary>How far a token runs, for the rules that are more than their offer.</summary>
internal abstract record Extent
{
    /// <summary>A quote's body. <paramref name="EscapeText"/> is empty if it has no escape.</summary>
    public sealed record Quote(string Close, string EscapeText, bool IsDoubled, bool IsMultiline, int Extra) : Extent
    {
        /// <summary>The escape if that is one code point, or -1.</summary>
        public int Escape => CodePoints.Of(EscapeText) is [var only] ? only : -1;

        /// <summary>Whether the escape ends with the close, and so stands for that. Any other escape takes the character after it.</summary>
        public bool EscapesOnlyClose => EscapeText.Length > Close.Length && EscapeText.EndsWith(Close, StringComparison.Ordinal);
    }

    public sealed record LineComment : Extent;

    public sealed record BlockComment(string Close) : Extent;

    public sealed record NestedComment(string Open, string Close) : Extent;

    /// <summary>A fence, whose opener is <paramref name="Lead"/>, <paramref name="Marker"/> and <paramref name="Tail"/> in a row.</summary>
    /// <param name="Lead">The prefix, and OPEN up to its <c>{}</c>.</param>
    /// <param name="Marker">What <c>{}</c> matches.</param>
    /// <param name="Tail">OPEN after its <c>{}</c>.</param>
    /// <param name="CloseParts">CLOSE, split at each <c>{}</c>.</param>
    /// <param name="CloseBefore">The set of <c>closebefore</c>.</param>
    public sealed record Fence(Pattern Lead, Pattern Marker, string Tail, IReadOnlyList<string> CloseParts, CodePointSet? CloseBefore) : Extent;

    /// <summary>The text before a match of the rule's offer.</summary>
    /// <param name="OwnStop">Where the offer has the stops of several rules: those that this one was written with.</param>
    /// <param name="Sharers">Tells such groups of rules apart.</param>
    public sealed record Until(Pattern? OwnStop = null, string Sharers = "") : Extent;

    /// <summary>Just the offer, of a <c>token</c> that the automaton cannot match: it refers to remembered text, or has <c>cuts</c>.</summary>
    public sealed record Recall(bool Cuts) : Extent;
}
