using Lexsmith.Compiler.Grammars;
using Lexsmith.Compiler.Patterns;
using Lexsmith.CompilerServices;
using Lexsmith.Reading;
using Lexsmith.Tool.Lexing;
using Lexsmith.Tool.Specs;
using Lexsmith.Tool.Terminal;

namespace Lexsmith.Tool.Explaining;

/// <summary>Prints each token that the engine makes of a text, and under it the offers of the rules.</summary>
internal sealed class Explainer(LoadedSpec spec, string text, Output output)
{
    private const int MaxColumn = 48;

    private readonly Grammar _grammar = spec.Lexer.Grammar;
    private readonly int[] _codePoints = [.. text.EnumerateRunes().Select(rune => rune.Value)];

    public ExitCode Run()
    {
        var (types, offers, exitCode, start) = (TokenTypes.Of(spec), new Offers(_grammar, _codePoints), ExitCode.Success, 0);
        using var reader = new UntypedReader(StoredTokens.Read(spec.Definition, text, ScanOptions.KeepTrivia, null));
        for (var mode = (int)reader.Mode; reader.MoveNext(); mode = (int)reader.Mode)
        {
            var token = reader.Current.Inner;
            var type = types[token.Outcome.Code];
            PrintHeading(token, type, mode);
            if (token.Length > 0 && token.Kind != Grammar.ByteOrderMarkKind)
            {
                PrintOffers(offers.At(mode, start), start, isUnterminated: token.Outcome.Rule is null);
            }

            (start, exitCode) = (start + CodePoints.Of(token.Text).Length, type.Error is null ? exitCode : ExitCode.Errors);
        }

        return exitCode;
    }

    private static string RankName(Rule rule) => rule.Rank switch
    {
        RuleRank.Opener => "an opener",
        RuleRank.Literal => "a literal",
        RuleRank.Pattern => "a pattern",
        _ => $"'{rule.Verb}'",
    };

    private static string WhyLost(Offer offer, Offer winner) => offer.Obstacle
        ?? (offer.Length < winner.Length ? "shorter"
            : offer.Rule.Rank != winner.Rule.Rank ? $"as long, but {RankName(winner.Rule)} ranks before {RankName(offer.Rule)}"
            : offer.Rule.HomeMode != winner.Rule.HomeMode ? "as long, but inherited"
            : "as long, but written later");

    private void PrintHeading(StoredToken token, TokenType type, int mode)
    {
        output.Cell($"{token.Location}", Style.Grey, 0);
        output.Cell(type.Kind, type.Error is null ? Style.Bold : Style.Red, 0);
        output.Paint(VisibleText.OfToken(token.TextSpan), type.Style);
        string?[] notes = [type.Error, type.IsTrivia ? "trivia" : null, mode > 0 ? $"in mode {_grammar.Modes[mode].Name}" : null, token.Length == 0 && type.Error is null ? "made by 'indent'" : null];
        output.Paint(notes.Any(note => note is not null) ? $"  ({VisibleText.Of(string.Join("; ", notes.OfType<string>()))})" : "", Style.Grey);
        output.WriteLine();
    }

    private void PrintOffers(List<Offer> all, int start, bool isUnterminated)
    {
        var (winner, offers) = (all[0], all.FindAll(offer => offer.Rule.Rank != RuleRank.Unmatched));
        if (winner.Rule.Rank == RuleRank.Unmatched)
        {
            output.WriteLine("    no rule matches here");
        }

        var rows = offers.ConvertAll(offer => (Rule: VisibleText.Of(offer.Rule.Source), Text: VisibleText.OfToken(CodePoints.ToText(_codePoints.Skip(start).Take(offer.Length)))));
        foreach (var (offer, row) in offers.Zip(rows))
        {
            var style = offer == winner ? Style.Plain : Style.Grey;
            output.Pad(4);
            output.Cell(row.Rule, style, Math.Min(MaxColumn, rows.Max(each => each.Rule.Length)));
            output.Cell(row.Text, style, Math.Min(MaxColumn, rows.Max(each => each.Text.Length)));
            output.Paint(offer == winner ? "wins: " + WhyWon(offers, isUnterminated) : WhyLost(offer, winner), offer == winner ? Style.Green : Style.Grey);
            output.WriteLine();
        }
    }

    private string WhyWon(List<Offer> offers, bool isUnterminated)
    {
        var rule = offers[0].Rule;
        var reason = offers is not [_, { Obstacle: null } second, ..] ? "the only offer" : second.Length < offers[0].Length ? "the longest offer" : "the first of the longest";
        var body = rule.Rank != RuleRank.Opener ? "" : isUnterminated ? ", but is never closed" : rule.Extent is Extent.LineComment ? ", and runs to the end of the line" : ", and runs to its close";
        return reason + body + (isUnterminated ? ModeAction.None : rule.Action) switch
        {
            ModeAction.Push => $"; pushes {_grammar.Modes[rule.TargetMode].Name}",
            ModeAction.GoTo => $"; goes to {_grammar.Modes[rule.TargetMode].Name}",
            ModeAction.Pop => "; pops the mode",
            _ => "",
        };
    }
}
