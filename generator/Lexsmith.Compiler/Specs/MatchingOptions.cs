using Lexsmith.Compiler.Binding;
using Lexsmith.Compiler.Grammars;

namespace Lexsmith.Compiler.Specs;

/// <summary>The options that say where a rule matches, and what follows from a match.</summary>
internal static class MatchingOptions
{
    private static readonly Slot Following = Slot.Match("a [set], \"literal\" or /pattern/");
    private static readonly Slot Previous = Slot.Bare("the name of a kind or category", NameKind.Kind | NameKind.Category).Repeated();
    private static readonly Slot Mode = Slot.Bare("a mode's name", NameKind.Mode);

    public static Option Before { get; } = new("before [(]", "A match counts only where this follows it.", Following)
    {
        Synonyms = ["lookahead", "followedby"],
        Bind = MatchingBinder.Before,
    };

    public static Option NotBefore { get; } = new("notbefore [a-z]", "A match counts only where this does not follow it.", Following)
    {
        Bind = MatchingBinder.NotBefore,
    };

    public static Option After { get; } = new("after Word Number", "The rule applies only when the last token that is not trivia has one of these kinds or categories.", Previous)
    {
        Synonyms = ["lookbehind"],
        Bind = Option.LookedUp,
    };

    public static Option NotAfter { get; } = new("notafter Word Number", "The rule applies only when the last token that is not trivia has none of these kinds or categories.", Previous)
    {
        Bind = Option.LookedUp,
    };

    public static Option LineStart { get; } = new(
        "linestart blanks", "The rule applies only at the start of a line; with 'blanks', also after spaces and tabs there.", Slot.Bare("'blanks'").Optional() with { Words = ["blanks"] })
    {
        Bind = MatchingBinder.LineStart,
    };

    public static Option InputStart { get; } = new("inputstart", "The rule applies only at the start of input.")
    {
        Rivals = [LineStart, After],
        Bind = static (rule, _, _) => rule with { Anchor = LinePlace.InputStart },
    };

    public static Option AtEnd { get; } = new("atend", "The rule also gives an empty token at the end of input.")
    {
        On = [Verbs.Token, Verbs.NewLine, Verbs.Keywords, Verbs.Symbols],
        DescribesToken = true,
        Synonyms = ["eof", "inputend"],
        Bind = static (rule, _, _) => rule with { IsAtEnd = true },
    };

    public static Option Shortest { get; } = new("shortest", "The rule offers its shortest match, not its longest.")
    {
        Synonyms = ["lazy"],
        Bind = static (rule, _, _) => rule with { IsShortest = true },
    };

    public static Option More { get; } = new("more", "The match joins the front of the next token.")
    {
        On = [.. Verbs.All.Where(verb => verb.IsRule && verb != Verbs.Block)],
        Rivals = [Options.Call],
        Bind = static (rule, _, _) => rule with { IsMore = true, IsTrivia = false },
    };

    public static Option Push { get; } = new("push Tag", "Enters a mode after the token, and keeps the current one on a stack.", Mode)
    {
        Repeats = true,
        Synonyms = ["pushmode"],
        Bind = MatchingBinder.Change(ModeAction.Push),
    };

    public static Option Pop { get; } = new("pop", "Returns after the token to the mode on top of the stack.")
    {
        Repeats = true,
        Synonyms = ["popmode"],
        Bind = MatchingBinder.Change(ModeAction.Pop),
    };

    public static Option GoTo { get; } = new("goto Main", "Replaces the current mode after the token.", Mode)
    {
        Repeats = true,
        Synonyms = ["mode", "begin"],
        Bind = MatchingBinder.Change(ModeAction.GoTo),
    };

    public static Option Remember { get; } = new(
        "remember tag", @"The mode after the token keeps the text of these named groups, which \k<tag> then matches.", Slot.Bare("a group's name").Repeated())
    {
        On = [Verbs.Token],
        Synonyms = ["capture"],
        Bind = Option.LookedUp,
    };

    public static Option Cuts { get; } = new("cuts", "The rule wins wherever it matches, and ends a token that would run over it.")
    {
        On = [Verbs.Token],
        Bind = Option.LookedUp,
    };

    public static Option[] All { get; } = [Before, NotBefore, After, NotAfter, LineStart, InputStart, AtEnd, Shortest, More, Push, Pop, GoTo, Remember, Cuts];
}
