namespace Lexsmith.Benchmarks;

internal static partial class CallingLexer
{
    private static partial void OnWord(ref TokenMatch<TokenKind, Mode> match) => match.Kind = match.Text[0] <= 'Z' ? TokenKind.TypeName : TokenKind.Identifier;
}

/// <summary>The ways to get tokens of C++, other than a plain <c>Scan</c>.</summary>
internal static class Uses
{
    public static long Places(string text)
    {
        var sum = 0L;
        foreach (var token in CodeLexer.Scan(text))
        {
            sum += Checksum.Of((int)token.Kind, token.Line, token.Column);
        }

        return sum;
    }

    public static long Values(string text)
    {
        var sum = 0L;
        foreach (var token in CodeLexer.Scan(text))
        {
            sum += token.Kind == CodeLexer.TokenKind.Error ? 0 : token.Value.Length;
        }

        return sum;
    }

    public static long Cursor(string text)
    {
        var sum = 0L;
        for (var cursor = CodeLexer.ScanCursor(text); cursor.Peek().Kind != CodeLexer.TokenKind.EndOfInput;)
        {
            var token = cursor.Take();
            sum += Checksum.Of((int)token.Kind, token.Start, token.Length);
        }

        return sum;
    }

    public static long List(string text, ScanOptions options)
    {
        var sum = 0L;
        foreach (var token in CodeLexer.Tokenize(text, options))
        {
            sum += Checksum.Of((int)token.Kind, token.Start, token.Length);
        }

        return sum;
    }

    public static long Reader(Stream stream)
    {
        var sum = 0L;
        using var reader = CodeLexer.Read(stream);
        while (reader.MoveNext())
        {
            var token = reader.Current;
            sum += Checksum.Of((int)token.Kind, token.Start, token.Length);
        }

        return sum;
    }

    public static long ByLine(string[] lines)
    {
        var (sum, state) = (0L, default(ScanLineState));
        foreach (var line in lines)
        {
            foreach (var token in CodeLexer.ScanLine(line, ref state))
            {
                sum += Checksum.Of((int)token.Kind, token.Start, token.Length);
            }
        }

        return sum;
    }

    public static long SetModes(string text)
    {
        var sum = 0L;
        for (var cursor = SteeredLexer.ScanCursor(text); cursor.MoveNext();)
        {
            var token = cursor.Current;
            sum += Checksum.Of((int)token.Kind, token.Start, token.Length);
            if (token.Kind is SteeredLexer.TokenKind.OpenBracket or SteeredLexer.TokenKind.CloseBracket)
            {
                cursor.Mode = token.Kind == SteeredLexer.TokenKind.OpenBracket ? SteeredLexer.Mode.Index : SteeredLexer.Mode.Main;
            }
        }

        return sum;
    }

    public static long ReadLines(string text)
    {
        var sum = 0L;
        using var reader = CodeLexer.Read(text);
        while (reader.MoveNext())
        {
            sum += reader.ReadLine()?.Length ?? 0;
        }

        return sum;
    }

    public static long Callbacks(string text)
    {
        var sum = 0L;
        foreach (var token in CallingLexer.Scan(text))
        {
            sum += Checksum.Of((int)token.Kind, token.Start, token.Length);
        }

        return sum;
    }
}
