namespace Lexsmith.Compiler.Diagnostics;

/// <summary>The mistakes that show only when rules are put together.</summary>
internal static class RuleProblems
{
    public static readonly Problem NeverWins = new("LEX101", "The rule can never win", IsError: false);
    public static readonly Problem OutrunsOpener = new("LEX102", "A pattern outruns an opener", IsError: false);
    public static readonly Problem OverlapsClose = new("LEX103", "An opener overlaps its close", IsError: false);
    public static readonly Problem SwallowsSymbol = new("LEX104", "A word swallows a symbol", IsError: false);
    public static readonly Problem EndsInsideWord = new("LEX105", "A keyword can end inside a word", IsError: false);
    public static readonly Problem AutomatonTooLarge = new("LEX110", "The automaton is too large", IsError: true);
}
