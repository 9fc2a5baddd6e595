using Lexsmith;
using static ScriptLexer;

// Steers a cursor where only the parser can know what a slash is: dotnet run --project samples/Slashes -- 'if (a) /b/g.test(c); f(a) /b/g.size;'
var cursor = ScanCursor(args.Length > 0 ? args[0] : "if (a) /b/g.test(c); f(a) /b/g.size;");
try
{
    while (!cursor.IsAtEnd)
    {
        Console.WriteLine(Statement(ref cursor));
    }

    return 0;
}
catch (LexerException error)
{
    Console.Error.WriteLine(error.Message);
    return 1;
}

static string Statement(ref SpanTokenCursor cursor)
{
    if (cursor.TryTake(TokenKind.IfKeyword))
    {
        return $"(if {InParentheses(ref cursor)} {Statement(ref cursor)})";
    }

    var expression = Expression(ref cursor);
    cursor.Expect(TokenKind.Semicolon);
    return expression;
}

static string InParentheses(ref SpanTokenCursor cursor)
{
    cursor.Expect(TokenKind.OpenParen);
    var inner = Expression(ref cursor);
    cursor.Expect(TokenKind.CloseParen);
    return inner;
}

static string Expression(ref SpanTokenCursor cursor)
{
    var left = Postfix(ref cursor);
    while (cursor.TryTake(TokenKind.Slash))
    {
        left = $"(divide {left} {Postfix(ref cursor)})";
    }

    return left;
}

static string Postfix(ref SpanTokenCursor cursor)
{
    var operand = Operand(ref cursor);
    while (cursor.Peek().Kind is TokenKind.Dot or TokenKind.OpenParen)
    {
        operand = cursor.TryTake(TokenKind.Dot) ? $"(member {operand} {cursor.Expect(TokenKind.Word).Text})" : $"(call {operand} {InParentheses(ref cursor)})";
    }

    return operand;
}

static string Operand(ref SpanTokenCursor cursor)
{
    switch (cursor.Peek().Kind)
    {
        case TokenKind.Slash:
            // The slash that was peeked at is dropped, and the text after the last token taken is scanned again.
            cursor.Mode = Mode.Operand;
            return $"(regex {cursor.Expect(TokenKind.Regex).Text})";
        case TokenKind.OpenParen:
            return InParentheses(ref cursor);
        case TokenKind.Word or TokenKind.Number:
            return cursor.Take().Text.ToString();
        default:
            throw cursor.Unexpected("an operand");
    }
}

[Lexer("script.tokens")]
internal static partial class ScriptLexer;
