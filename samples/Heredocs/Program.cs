using static Heredocs.ShellLexer;

// Prints the heredocs of a shell script: dotnet run --project samples/Heredocs -- FILE
const string Example = "diff <<OLD <<-'NEW' | wc -l\none\nOLD is not alone here\nOLD\n\ttwo\n\tNEW\ncat <<EMPTY\nEMPTY\n";
try
{
    using var tokens = args.Length > 0 ? Open(args[0]) : Read(Example);
    var openers = new Queue<Token>();
    while (!tokens.IsAtEnd)
    {
        switch (tokens.Take())
        {
            case { Kind: TokenKind.HeredocStart } opener:
                openers.Enqueue(opener);
                break;
            case { Kind: TokenKind.Heredoc } body:
                Print(openers.Dequeue(), body.Value);
                break;
            case { ErrorMessage: { } message } error:
                throw error.CreateError(message);
        }
    }

    return 0;
}
catch (Exception error) when (error is FormatException or IOException or UnauthorizedAccessException)
{
    Console.Error.WriteLine(error.Message);
    return 1;
}

static void Print(Token opener, string body)
{
    Console.WriteLine($"{opener.Parts.Tag}, opened on line {opener.Line}:");
    foreach (var line in body.ReplaceLineEndings("\n").Split('\n')[..^1])
    {
        // A file's control characters must not reach the terminal.
        Console.WriteLine("| " + string.Concat(line.Select(each => char.IsControl(each) ? ' ' : each)));
    }
}
