using Lexsmith;
using Tokenize;

// Prints the tokens of a file: dotnet run --project samples/Tokenize -- FILE
try
{
    using var reader = TextLexer.Open(args.Length > 0 ? args[0] : Path.Combine(AppContext.BaseDirectory, "example.txt"));
    foreach (var token in reader)
    {
        // ToString shows control characters as escapes, so no input can act on the terminal.
        Console.WriteLine(token.ToString().Replace(reader.SourceName + ":", ""));
    }

    return 0;
}
catch (Exception error) when (error is LexerException or IOException or UnauthorizedAccessException)
{
    Console.Error.WriteLine(error.Message);
    return 1;
}
