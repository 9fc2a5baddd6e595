using Lexsmith.Compiler.Automata;
using Lexsmith.Compiler.Grammars;

namespace Lexsmith.Compiler.Tables;

/// <summary>Writes the one section that is read when a lexer is loaded. Its numbers are a word each, so a new process compiles no reader for them.</summary>
internal static class ScanningTables
{
    public static string Write(Grammar grammar, Automaton automaton, OutcomeCodes codes)
    {
        var (traits, groups, starts) = (TraitsOf(grammar, automaton), automaton.KindGroups, automaton.ModeStarts.SelectMany(each => each));
        var unexpected = codes.Matched.LastOrDefault(each => each.Kind == Grammar.ErrorKind && grammar.Rules[each.Rule] is { ErrorMessage: null, IsMore: false, Action: 0 });
        var (indent, dedent) = grammar.IndentKind < 0 ? default : (codes.OfKind[grammar.IndentKind], codes.OfKind[grammar.DedentKind]);
        int[] words =
        [
            (int)traits, groups.Count, groups.OfKind.Length, automaton.ModeStarts.Count, codes.Ordered.Count,
            .. groups.OfKind,
            .. starts,
            .. codes.Ordered.Select(outcome => RememberedKind(outcome, groups, traits)),
            .. codes.Ordered.Select(outcome => outcome.Kind),
            .. new[] { OutcomeSort.Kept, OutcomeSort.TriviaWithEffect, OutcomeSort.KeptWithEffect, OutcomeSort.More }.Select(codes.FirstCodeOf),
            .. new[] { codes.OfKind[Grammar.ErrorKind], unexpected, codes.Unfinished, indent, dedent, codes.BadDedent, codes.FinalLineEnd }.Select(outcome => outcome?.Code ?? 0),
        ];
        return new(Array.ConvertAll(words, word => checked((char)word)));
    }

    /// <summary>What the scanner's state keeps of a token. Only callbacks can tell the kinds of a group apart; without them it is the group's first, so that more states are equal.</summary>
    private static int RememberedKind(Outcome outcome, KindGroups groups, LexerTraits traits) =>
        outcome.Sort is not (OutcomeSort.Kept or OutcomeSort.KeptWithEffect) ? Grammar.EndOfInputKind
        : traits.HasFlag(LexerTraits.Callbacks) ? outcome.Kind
        : groups.Count == 1 ? Grammar.EndOfInputKind
        : Array.IndexOf(groups.OfKind, groups.OfKind[outcome.Kind], Grammar.EndOfInputKind + 1);

    private static LexerTraits TraitsOf(Grammar grammar, Automaton automaton)
    {
        LexerTraits If(LexerTraits trait, Func<Rule, bool> uses) => grammar.Rules.Any(uses) ? trait : 0;
        return If(LexerTraits.LineStart, rule => rule.Anchor is LinePlace.AfterBlanks or LinePlace.Start)
            | If(LexerTraits.InputStart, rule => rule.Anchor == LinePlace.InputStart)
            | If(LexerTraits.Callbacks, rule => rule.Callback >= 0)
            | If(LexerTraits.Blocks, rule => rule.Block is not null)
            | If(LexerTraits.IndentedBlocks, rule => rule.Block is { Close: null })
            | If(LexerTraits.Until, rule => rule.IsBeside)
            | If(LexerTraits.AtEnd, rule => rule.IsAtEnd)
            | (grammar.Modes.Any(mode => mode.UnclosedMessage is not null) ? LexerTraits.AtEnd : 0)
            | (grammar.IndentKind >= 0 ? LexerTraits.Indent : 0)
            | (grammar.KeepsByteOrderMark ? LexerTraits.KeepsByteOrderMark : 0)
            | (automaton.KindGroups.Count > 1 ? LexerTraits.PreviousKind : 0);
    }
}
