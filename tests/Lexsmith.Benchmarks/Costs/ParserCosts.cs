namespace Lexsmith.Benchmarks.Costs;

/// <summary>What a reader's operations cost when a parser uses them all the time.</summary>
internal static class ParserCosts
{
    [Costs("parser")]
    public static IEnumerable<Cost> Measure(Inputs inputs)
    {
        var (code, csharp, python, html) = (inputs.Code, inputs.Named("C#"), inputs.Named("Python"), inputs.Named("HTML"));
        Cost OnCode(string name, Func<long> run) => Cost.Beside($"Reader, C++ headers: {name}", run, "`Scan`", () => Scans.Code(code.Text));
        if (code.Text.Length > 0)
        {
            yield return OnCode("`Peek` and `Take`", () => PeekAndTake(code.Text));
            yield return OnCode("`Location` after every token", () => Locate(code.Text));
            yield return OnCode("`Value` of every token", () => ReadValues(code.Text));
            yield return OnCode("`PushBack` of every token", () => PushBack(code.Text));
            yield return OnCode("`Mark`, three tokens and `Reset` at every `(`", () => Backtrack(code.Text));
            yield return OnCode("`ReadLine` after every `#`", () => ReadLines(code.Text, isEveryLine: false));
            yield return OnCode("`ReadLine` after the first token of every line", () => ReadLines(code.Text, isEveryLine: true));
            yield return OnCode("`SkipTrivia` after every token", () => SkipTrivia(CodeLexer.Read(code.Text)));
            yield return OnCode("the same with `KeepTrivia`", () => SkipTrivia(CodeLexer.Read(code.Text, ScanOptions.KeepTrivia)));

            Cost WithCallback(string name, Func<long> run) => Cost.Beside($"Reader, a callback on every word: {name}", run, "`Scan` with it", () => CallbackCosts.Scan(code.Text));
            yield return WithCallback("`CallbackState` after every token", () => CountStates(code.Text));
            yield return WithCallback("`SkipTrivia` after every token", () => SkipTrivia(CallingLexer.Read(code.Text)));
            yield return WithCallback("`ReadLine` after every `#`", () => ReadDirectives(code.Text));
        }

        if (csharp.Text.Length > 0)
        {
            yield return Cost.Beside("Reader, C#: `ReadUntil` after every `[`", () => ReadBrackets(csharp.Text), "`Scan`", () => Scans.CSharp(csharp.Text));
            yield return Cost.Beside("Reader, C#: the parser sets the mode after every `[`, and back after `]`", () => SetModes(csharp.Text), "`Scan`", () => Scans.CSharp(csharp.Text));
        }

        if (python.Text.Length > 0)
        {
            yield return Cost.Beside("Reader, Python: `Mode` after every token", () => SumModes(PythonLexer.Read(python.Text)), "`Scan`", () => Scans.Python(python.Utf8));
            yield return Cost.Beside("Reader, Python: `SkipTrivia` after every token", () => SkipTrivia(PythonLexer.Read(python.Text)), "`Scan`", () => Scans.Python(python.Utf8));
            yield return Cost.Beside("Reader, Python: `ReadUntil` after every `if`", () => ReadConditions(python.Text), "`Scan`", () => Scans.Python(python.Utf8));
        }

        if (html.Text.Length > 0)
        {
            yield return Cost.Beside("Reader, HTML: `Mode` after every token", () => SumModes(HtmlLexer.Read(html.Text)), "`Scan`", () => Scans.Html(html.Utf8));
        }
    }

    private static long PeekAndTake(string text)
    {
        var sum = 0L;
        using var reader = CodeLexer.Read(text);
        while (reader.Peek().Kind != CodeLexer.TokenKind.EndOfInput)
        {
            sum += reader.Take().Length;
        }

        return sum;
    }

    private static long Locate(string text)
    {
        var sum = 0L;
        using var reader = CodeLexer.Read(text);
        while (reader.MoveNext())
        {
            var location = reader.Location;
            sum += location.Line + location.Column;
        }

        return sum;
    }

    private static long ReadValues(string text)
    {
        var sum = 0L;
        using var reader = CodeLexer.Read(text);
        while (reader.MoveNext())
        {
            sum += reader.Current.Value.Length;
        }

        return sum;
    }

    private static long PushBack(string text)
    {
        var sum = 0L;
        using var reader = CodeLexer.Read(text);
        while (reader.MoveNext())
        {
            reader.PushBack();
            sum += reader.Take().Length;
        }

        return sum;
    }

    private static long Backtrack(string text)
    {
        var sum = 0L;
        using var reader = CodeLexer.Read(text);
        while (reader.MoveNext())
        {
            if (reader.Current.TextSpan is "(")
            {
                using var mark = reader.Mark();
                sum += reader.Take().Length + reader.Take().Length + reader.Take().Length;
                reader.Reset(mark);
            }
        }

        return sum;
    }

    private static long ReadLines(string text, bool isEveryLine)
    {
        var sum = 0L;
        using var reader = CodeLexer.Read(text);
        while (reader.MoveNext())
        {
            sum += isEveryLine || reader.Current.TextSpan is "#" ? reader.ReadLine()?.Length ?? 0 : 0;
        }

        return sum;
    }

    private static long CountStates(string text)
    {
        var sum = 0L;
        using var reader = CallingLexer.Read(text);
        while (reader.MoveNext())
        {
            sum += reader.CallbackState is null ? 0 : 1;
        }

        return sum;
    }

    private static long ReadDirectives(string text)
    {
        var sum = 0L;
        using var reader = CallingLexer.Read(text);
        while (reader.MoveNext())
        {
            sum += reader.Current.TextSpan is "#" ? reader.ReadLine()?.Length ?? 0 : 0;
        }

        return sum;
    }

    private static long ReadConditions(string text)
    {
        var sum = 0L;
        using var reader = PythonLexer.Read(text);
        while (reader.MoveNext())
        {
            sum += reader.Current.Kind == PythonLexer.TokenKind.IfKeyword ? reader.ReadUntil(":\n").Length : 0;
        }

        return sum;
    }

    private static long ReadBrackets(string text)
    {
        var sum = 0L;
        using var reader = CSharpLexer.Read(text);
        while (reader.MoveNext())
        {
            sum += reader.Current.TextSpan is "[" ? reader.ReadUntil(']').Length : 0;
        }

        return sum;
    }

    private static long SetModes(string text)
    {
        var sum = 0L;
        using var reader = CSharpLexer.Read(text);
        while (reader.MoveNext())
        {
            sum += reader.Current.Length;
            if (reader.Current.TextSpan is ['[' or ']'] and [var bracket])
            {
                reader.Mode = bracket == '[' ? CSharpLexer.Mode.Brackets : CSharpLexer.Mode.Main;
            }
        }

        return sum;
    }

    private static long SkipTrivia<TToken, TKind, TMode>(TokenReader<TToken, TKind, TMode> reader)
        where TToken : struct, Tokens.IStoredToken<TToken>
        where TKind : struct, Enum
        where TMode : struct, Enum
    {
        var sum = 0L;
        using (reader)
        {
            while (reader.MoveNext())
            {
                sum += reader.SkipTrivia() ? 1 : 0;
            }
        }

        return sum;
    }

    private static long SumModes<TToken, TKind, TMode>(TokenReader<TToken, TKind, TMode> reader)
        where TToken : struct, Tokens.IStoredToken<TToken>
        where TKind : struct, Enum
        where TMode : struct, Enum
    {
        var sum = 0L;
        using (reader)
        {
            while (reader.MoveNext())
            {
                sum += reader.Mode.GetHashCode();
            }
        }

        return sum;
    }
}
