using Lexsmith;
using static CalcLexer;

// Evaluates an expression: dotnet run --project samples/Calculator -- "2 * (3 + 4)"
using var tokens = Read(args.Length > 0 ? string.Join(' ', args) : "2 * (3 + 4) - sqrt 1.6e1 // ten");
try
{
    var value = Sum();
    tokens.Expect(TokenKind.EndOfInput);
    Console.WriteLine(value);
    return 0;
}
catch (LexerException error)
{
    Console.Error.WriteLine(error.Message);
    return 1;
}

double Sum()
{
    var value = Product();
    while (tokens.TryTake(TokenKind.Plus) || tokens.TryTake(TokenKind.Minus))
    {
        value = tokens.Current.Kind == TokenKind.Plus ? value + Product() : value - Product();
    }

    return value;
}

double Product()
{
    var value = Factor();
    while (tokens.TryTake(TokenKind.Star) || tokens.TryTake(TokenKind.Slash))
    {
        value = tokens.Current.Kind == TokenKind.Star ? value * Factor() : value / Factor();
    }

    return value;
}

double Factor() =>
    tokens.TryTake(TokenKind.Number) ? tokens.Current.NumberValue
    : tokens.TryTake(TokenKind.PiKeyword) ? Math.PI
    : tokens.TryTake(TokenKind.SqrtKeyword) ? Math.Sqrt(Factor())
    : tokens.TryTake(TokenKind.Minus) ? -Factor()
    : tokens.TryTake(TokenKind.OpenParen) ? Closed(Sum())
    : throw tokens.Unexpected("a number or '('");

double Closed(double value)
{
    tokens.Expect(TokenKind.CloseParen);
    return value;
}

[Lexer]
[Whitespace(@"[ \t\r\n]")]
[Word("[a-zA-Z]")]
[Number(Exponent = true)]
[Comment("//")]
[Keywords("pi", "sqrt"), Symbols("+", "-", "*", "/", "(", ")")]
internal static partial class CalcLexer;
