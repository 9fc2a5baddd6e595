using Scriban.Parsing;
using Kind = Lexsmith.ColdStart.Pairs.LiquidLexer.TokenKind;

namespace Lexsmith.ColdStart.Pairs;

/// <summary>Both find the line and column of every token, and no values. The checksum is of the names and literals, which they cut alike.</summary>
internal static class Liquid
{
    public static long Peer(string text)
    {
        var sum = 0L;
        foreach (var token in new Scriban.Parsing.Lexer(text, null, Reused.Options))
        {
            // Its lines and columns start at 0, and a token's end is its last character.
            var place = token.End.Offset + token.Start.Line + token.Start.Column + 3;
            sum += token.Type is TokenType.Identifier or TokenType.Integer or TokenType.Float or TokenType.String ? place : 0;
        }

        return sum;
    }

    public static long Read(string text)
    {
        var sum = 0L;
        for (var cursor = LiquidLexer.ScanCursor(text); cursor.MoveNext();)
        {
            var token = cursor.Current;
            var place = token.Start + token.Length + token.Line + token.Column;
            sum += token.Kind is Kind.Name or Kind.Number or Kind.String ? place : 0;
        }

        return sum;
    }

    private static class Reused
    {
        public static readonly LexerOptions Options = new() { Lang = ScriptLang.Liquid };
    }
}
