using Lexsmith;

namespace Kept
{
    [Lexer]
    [Whitespace(@"[ \t\r\n]")]
    [Word("[a-zA-Z_]", "[a-zA-Z0-9_]", Call = nameof(OnWord))]
    [Number(Exponent = true)]
    [Quote("\"", Escape = "\\")]
    [Comment("//"), Comment("/*", "*/")]
    [Keywords("let", "if"), Symbols("+", "=", "==")]
    [Token("Color", Pattern = "#[0-9a-f]{6}", IgnoreCase = true), Token("Call")]
    [TokenCategory("Operator", "Plus", "EqualEqual", Parent = "Symbol")]
    [Mode("Arguments", Base = "Main", Unclosed = "missing )"), Symbols(")", Mode = "Arguments", Pop = true)]
    public partial class CalcLexer
    {
        private static partial void OnWord(ref TokenMatch<TokenKind, Mode> match)
        {
            if (match.Peek() == '(' && match.PreviousKind != TokenKind.LetKeyword && match.Text.Length > 0)
            {
                match.Extend();
                match.Kind = TokenKind.Call;
                match.Push(Mode.Arguments);
            }
        }
    }

    [Lexer("Specs/bound.tokens"), Comment("//")]
    internal static partial class JsonWithComments
    {
    }
}
