using Lexsmith;

// Tells a regex from a division: dotnet run --project samples/JavaScriptRegex -- 'a / b / /c/g'
foreach (var token in ScriptLexer.Scan(args.Length > 0 ? args[0] : "return total / count / /[/]+/g.exec(path)"))
{
    Console.WriteLine($"{token.Kind} {token.Text}");
}

[Lexer("script.tokens")]
internal static partial class ScriptLexer
{
    private static partial void OnSlash(ref TokenMatch<TokenKind, Mode> match)
    {
        if (match.PreviousKind is TokenKind.Word or TokenKind.Number or TokenKind.String or TokenKind.Regex or TokenKind.CloseParen or TokenKind.CloseBracket)
        {
            return;
        }

        for (var isInClass = false; match.Peek() != '/' || isInClass; match.Extend(match.Peek() == '\\' ? 2 : 1))
        {
            if (match.Peek() is -1 or '\r' or '\n')
            {
                match.Fail();
                return;
            }

            isInClass = match.Peek() == '[' || (isInClass && match.Peek() != ']');
        }

        // The closing slash, and then the flags.
        do
        {
            match.Extend();
        }
        while (match.Peek() is >= 'a' and <= 'z');
        match.Kind = TokenKind.Regex;
    }
}
