namespace Lexsmith.Benchmarks;

/// <summary>The public <c>foreach</c> over <c>Scan</c>, for each lexer and encoding. The token types share nothing, so each loop is written out.</summary>
internal static class Scans
{
    public static long Code(byte[] text)
    {
        var sum = 0L;
        foreach (var token in CodeLexer.Scan(text))
        {
            sum += Checksum.Of((int)token.Kind, token.Start, token.Length);
        }

        return sum;
    }

    public static long Code(string text)
    {
        var sum = 0L;
        foreach (var token in CodeLexer.Scan(text))
        {
            sum += Checksum.Of((int)token.Kind, token.Start, token.Length);
        }

        return sum;
    }

    public static long Prose(byte[] text)
    {
        var sum = 0L;
        foreach (var token in ProseLexer.Scan(text))
        {
            sum += Checksum.Of((int)token.Kind, token.Start, token.Length);
        }

        return sum;
    }

    public static long Prose(string text)
    {
        var sum = 0L;
        foreach (var token in ProseLexer.Scan(text))
        {
            sum += Checksum.Of((int)token.Kind, token.Start, token.Length);
        }

        return sum;
    }

    public static long Letters(byte[] text)
    {
        var sum = 0L;
        foreach (var token in LettersLexer.Scan(text))
        {
            sum += Checksum.Of((int)token.Kind, token.Start, token.Length);
        }

        return sum;
    }

    public static long Letters(string text)
    {
        var sum = 0L;
        foreach (var token in LettersLexer.Scan(text))
        {
            sum += Checksum.Of((int)token.Kind, token.Start, token.Length);
        }

        return sum;
    }

    public static long Json(byte[] text)
    {
        var sum = 0L;
        foreach (var token in JsonLexer.Scan(text))
        {
            sum += Checksum.Of((int)token.Kind, token.Start, token.Length);
        }

        return sum;
    }

    public static long Json(string text)
    {
        var sum = 0L;
        foreach (var token in JsonLexer.Scan(text))
        {
            sum += Checksum.Of((int)token.Kind, token.Start, token.Length);
        }

        return sum;
    }

    public static long CSharp(byte[] text)
    {
        var sum = 0L;
        foreach (var token in CSharpLexer.Scan(text))
        {
            sum += Checksum.Of((int)token.Kind, token.Start, token.Length);
        }

        return sum;
    }

    public static long CSharp(string text)
    {
        var sum = 0L;
        foreach (var token in CSharpLexer.Scan(text))
        {
            sum += Checksum.Of((int)token.Kind, token.Start, token.Length);
        }

        return sum;
    }

    public static long Python(byte[] text)
    {
        var sum = 0L;
        foreach (var token in PythonLexer.Scan(text))
        {
            sum += Checksum.Of((int)token.Kind, token.Start, token.Length);
        }

        return sum;
    }

    public static long Html(byte[] text)
    {
        var sum = 0L;
        foreach (var token in HtmlLexer.Scan(text))
        {
            sum += Checksum.Of((int)token.Kind, token.Start, token.Length);
        }

        return sum;
    }
}
