using System.Text;
using Lexsmith;
using static Templates.TemplateLexer;

// Fills in a template: dotnet run --project samples/Templates -- 'Hello, ${user}!'
var values = new Dictionary<string, string> { ["user"] = "Ada", ["city"] = "London" };
using var tokens = Read(args.Length > 0 ? args[0] : """Hello, ${nickname ?? "${user} of ${city}"}!""");
try
{
    Console.WriteLine(RenderUpTo(TokenKind.EndOfInput));
    return 0;
}
catch (LexerException error)
{
    Console.Error.WriteLine(error.Message);
    return 1;
}

string RenderUpTo(TokenKind end)
{
    var text = new StringBuilder();
    while (!tokens.TryTake(end))
    {
        text.Append(tokens.TryTake(TokenKind.HoleStart) ? RenderHole() : tokens.Expect(TokenKind.Text).Text);
    }

    return text.ToString();
}

// The first of the alternatives that has a value.
string? RenderHole()
{
    string? result = null;
    do
    {
        var value = tokens.TryTake(TokenKind.Quote) ? RenderUpTo(TokenKind.Quote) : values.GetValueOrDefault(tokens.Expect(TokenKind.Name).Text);
        result ??= value;
    }
    while (tokens.TryTake(TokenKind.QuestionQuestion));
    tokens.Expect(TokenKind.HoleEnd);
    return result;
}
