using Lexsmith.Compiler.Diagnostics;

namespace Lexsmith.Compiler.Antlr;

/// <summary>The mistakes in an ANTLR grammar, and what Lexsmith cannot take from one.</summary>
internal static class AntlrProblems
{
    public static readonly Problem Syntax = new("LEX201", "The grammar cannot be read", IsError: true);
    public static readonly Problem InvalidRule = new("LEX202", "A rule of the grammar is invalid", IsError: true);
    public static readonly Problem NoLexer = new("LEX203", "The grammar has no lexer rules", IsError: true);
    public static readonly Problem TargetCode = new("LEX204", "A rule has an action or a predicate", IsError: true);
    public static readonly Problem Recursion = new("LEX205", "A rule's recursion cannot be carried over", IsError: true);
    public static readonly Problem NoCounterpart = new("LEX206", "A rule has no counterpart", IsError: true);
    public static readonly Problem CodeOutsideRules = new("LEX207", "Something outside the rules may change the tokens", IsError: false);
    public static readonly Problem ContestedComment = new("LEX208", "Another rule can match into a nested comment", IsError: false);
    public static readonly Problem TokenFromCode = new("LEX209", "Only code outside the rules can make a token", IsError: true);
    public static readonly Problem OtherClass = new("LEX210", "ANTLR's class does not fit the grammar", IsError: true);
}
