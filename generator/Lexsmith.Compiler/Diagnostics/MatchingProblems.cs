namespace Lexsmith.Compiler.Diagnostics;

/// <summary>The mistakes in lookahead, context, blocks, <c>hide</c> and <c>allow</c>.</summary>
internal static class MatchingProblems
{
    public static readonly Problem EmptyLookahead = new("LEX028", "The lookahead can match the empty text", IsError: true);
    public static readonly Problem NeverLastToken = new("LEX029", "The kind is never the last token", IsError: true);
    public static readonly Problem UnusableClose = new("LEX030", "Unusable close of a block", IsError: true);
    public static readonly Problem BlockWithoutNewLine = new("LEX031", "'block' needs 'newline'", IsError: true);
    public static readonly Problem NothingToHide = new("LEX032", "The mode inherits no such rule", IsError: true);
    public static readonly Problem NotAWarning = new("LEX033", "'allow' names no warning", IsError: true);
}
