using Lexsmith.Compiler.Grammars;
using Lexsmith.Compiler.Tables;
using Lexsmith.CompilerServices;
using Lexsmith.Dynamic;
using Lexsmith.Scanning;

namespace Lexsmith.Inspecting;

/// <summary>Explains the tokens of a text. The engine says where each match is and in which mode, and <see cref="Offers"/> what else was offered there.</summary>
/// <param name="lexer">The lexer.</param>
/// <param name="tokens">The text's tokens, with trivia.</param>
internal sealed class Explainer(InspectedLexer lexer, TokenList<DynamicToken> tokens)
{
    private readonly Grammar _grammar = lexer.Grammar;
    private readonly Offers _offers = new(lexer.Grammar, tokens.Text, firstLineStart: tokens is [{ Kind: DynamicKind.ByteOrderMark }, ..] ? 1 : 0);
    private readonly LexerDefinition _unjoined = WithoutJoins(lexer);

    /// <summary>Explains the tokens from an index on, one at a time.</summary>
    public IEnumerable<Explanation> From(int first)
    {
        using var matches = new DynamicTokenReader(StoredTokens.Read(_unjoined, tokens.Text, ScanOptions.KeepTrivia, null));
        var previous = Grammar.EndOfInputKind;
        for (var index = 0; index < tokens.Count; index++)
        {
            var token = tokens[index];
            if (index >= first)
            {
                yield return Explain(token, previous, matches);
            }

            previous = CountsAsLast(token, isFirst: previous == Grammar.EndOfInputKind) ? (int)token.Kind : previous;
        }
    }

    /// <summary>A twin of the lexer in which each match of a <c>more</c> rule is a token. It is trivia, so that <c>after</c> sees what it sees in the original.</summary>
    private static LexerDefinition WithoutJoins(InspectedLexer lexer)
    {
        if (!lexer.Grammar.Rules.Any(rule => rule.IsMore))
        {
            return lexer.Lexer.Definition;
        }

        var rules = lexer.Grammar.Rules.Select(rule => rule.IsMore ? rule with { IsMore = false, IsTrivia = true, Kind = Grammar.ByteOrderMarkKind } : rule);
        var tables = TableWriter.Write(lexer.Grammar with { Rules = [.. rules] }, lexer.Compilation.Lexer.Automaton!);
        return new(DfaLayout.Format, tables.Automaton, tables.Details);
    }

    /// <summary>
    /// Whether <c>after</c> sees a token. Rules are matched before indentation is worked out, so it sees none of the empty tokens of <c>indent</c>,
    /// but does see a line end that <c>indent</c> makes trivia, unless that stands before all other tokens.
    /// </summary>
    private bool CountsAsLast(DynamicToken token, bool isFirst) => lexer.TypeOf(token) switch
    {
        { IsTrivia: true, Rule.IsTrivia: false } => !isFirst,
        { IsTrivia: true } => false,
        var type => token.Length > 0 || type.Rule is not null,
    };

    private Explanation Explain(DynamicToken token, int previous, DynamicTokenReader matches)
    {
        matches.SkipWhile(match => match.Start < token.Start);
        var (type, mode) = (lexer.TypeOf(token), (int)matches.Mode);
        var origin = OriginOf(token, type);
        string?[] notes = [type.Error, type.IsTrivia ? "trivia" : null, mode > 0 ? $"in mode {_grammar.Modes[mode].Name}" : null];
        List<Contest> contests = [];
        while (origin is null && token.Kind != DynamicKind.ByteOrderMark && !matches.IsAtEnd && matches.Peek().Start < token.Start + token.Length)
        {
            mode = (int)matches.Mode;
            if (matches.Take() is { Length: > 0 } match)
            {
                var offers = _offers.At(mode, (int)match.Start, previous, (match.Inner.Outcome.Rule?.Index ?? -1, match.Length));
                contests.Add(new(_grammar.Modes[mode].Name, match.Text, Verdicts.Of(_grammar, offers, isUnterminated: match.Inner.Outcome.Rule is null)));
            }
        }

        // If the input ends after a joined match, the joined text becomes the token of an atend rule.
        var endsInput = type.Rule is { IsAtEnd: true } && contests is [] or [.., { Verdicts: [{ Rule.IsMore: true }, ..] }];
        return new(token, type, [.. notes.Append(endsInput ? $"given at the end of input by {type.Rule!.Source}" : origin).OfType<string>()], contests);
    }

    /// <summary>What made a token, if no offer did.</summary>
    private string? OriginOf(DynamicToken token, TokenType type)
    {
        var bodies = lexer.Lexer.Definition.Tables.Rules;
        var openers = _grammar.Rules.Where(rule => rule.Block is { Body: var body } && (bodies[body] == token.Inner.Outcome.Rule || bodies[body].UnterminatedCode == type.Code)).ToList();
        return openers.Count > 0 ? $"the body of {(openers is [var only] ? only.Source : "a block")}"
            : token.Length == 0 && (type.Error is null || type.Rule is not null) ? "made by 'indent'"
            : null;
    }
}
