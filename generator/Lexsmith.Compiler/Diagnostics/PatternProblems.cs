namespace Lexsmith.Compiler.Diagnostics;

/// <summary>The mistakes inside a set or pattern.</summary>
internal static class PatternProblems
{
    public static readonly Problem Unbalanced = new("LEX070", "Unbalanced bracket in a pattern", IsError: true);
    public static readonly Problem InvalidEscape = new("LEX071", "Invalid escape in a pattern", IsError: true);
    public static readonly Problem InvalidRange = new("LEX072", "Invalid range in a set", IsError: true);
    public static readonly Problem UnknownProperty = new("LEX073", "Unknown Unicode property", IsError: true);
    public static readonly Problem InvalidQuantifier = new("LEX074", "Invalid quantifier", IsError: true);
    public static readonly Problem UnknownFragment = new("LEX075", "Unknown fragment", IsError: true);
    public static readonly Problem BackReference = new("LEX076", "Back-reference in a pattern", IsError: true);
    public static readonly Problem Lookaround = new("LEX077", "Lookaround in a pattern", IsError: true);
    public static readonly Problem Anchor = new("LEX078", "Anchor in a pattern", IsError: true);
    public static readonly Problem LazyQuantifier = new("LEX079", "Lazy quantifier in a pattern", IsError: true);
    public static readonly Problem UnsupportedGroup = new("LEX080", "Unsupported group", IsError: true);
    public static readonly Problem NotASet = new("LEX081", "Not a set", IsError: true);
    public static readonly Problem TooDeep = new("LEX082", "A pattern is nested too deeply", IsError: true);
    public static readonly Problem TooLarge = new("LEX083", "A pattern repeats too much", IsError: true);
}
