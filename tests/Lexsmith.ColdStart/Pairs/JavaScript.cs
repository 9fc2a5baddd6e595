using Acornima;
using Kind = Lexsmith.ColdStart.Pairs.JavaScriptLexer.TokenKind;

namespace Lexsmith.ColdStart.Pairs;

[Lexer(NoVisitors = true), ImportTokens("javascript")]
internal static partial class JavaScriptLexer;

/// <summary>Acornima always makes the values of names and literals, and counts lines and columns, so Lexsmith is asked for them all.</summary>
internal static class JavaScript
{
    public static long Peer(string text)
    {
        var (sum, tokenizer) = (0L, Reused.Tokenizer);
        tokenizer.Reset(text);
        for (var token = tokenizer.GetToken(); token.Kind != TokenKind.EOF; token = tokenizer.GetToken())
        {
            // Its columns start at 0, and an empty piece of a template is a token.
            sum += token.End == token.Start ? 0 : token.Location.Start.Line + token.Location.Start.Column + 1 + token.Kind switch
            {
                TokenKind.StringLiteral => token.StringValue.Length,
                TokenKind.Template => token.TemplateValue.Value.Cooked.Length,
                TokenKind.NumericLiteral => (long)token.NumericValue.Value,
                TokenKind.BigIntLiteral => (long)(double)token.BigIntValue.Value,
                _ => token.End - token.Start,
            };
        }

        return sum;
    }

    public static long Read(string text)
    {
        var sum = 0L;
        for (var cursor = JavaScriptLexer.ScanCursor(text); cursor.MoveNext();)
        {
            var token = cursor.Current;
            sum += token.Line + token.Column + token.Kind switch
            {
                Kind.Identifier or Kind.String or Kind.TemplateText => token.Value.Length,
                Kind.PrivateName => "#".Length + token.Value.Length,
                Kind.Number => (long)token.NumberValue,
                _ => token.Length,
            };
        }

        return sum;
    }

    // Acornima's parser keeps its tokenizer too.
    private static class Reused
    {
        public static readonly Tokenizer Tokenizer = new("");
    }
}
