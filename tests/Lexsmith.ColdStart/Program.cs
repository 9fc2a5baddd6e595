using System.Diagnostics;
using Lexsmith;
using Lexsmith.Benchmarks;

// Prints the milliseconds that a new process takes for its first line, or for its first token of 100 KB. The benchmark passes the name of the job.
const string Line = "if (count >= limit) return total / 2 + \"none\";";
var longText = string.Concat(Enumerable.Repeat("[1, \"a\"] ", 11_111));
var start = Stopwatch.GetTimestamp();
var count = args[0] switch
{
    "regex" => Jobs.MatchLine(Line),
    "code" => Jobs.ScanCodeLine(Line),
    "csharp" => Jobs.ScanCSharpLine(Line),
    _ => Jobs.FirstOfJson(longText),
};
Console.WriteLine(Stopwatch.GetElapsedTime(start).TotalMilliseconds);
return count > 0 ? 0 : 1;

internal static class Jobs
{
    public static int MatchLine(string line)
    {
        var count = 0;
        foreach (var match in LineRegex.FiveAlternatives().EnumerateMatches(line))
        {
            count += match.Length;
        }

        return count;
    }

    public static int ScanCodeLine(string line)
    {
        var count = 0;
        foreach (var token in CodeLexer.Scan(line))
        {
            count += token.Length;
        }

        return count;
    }

    public static int ScanCSharpLine(string line)
    {
        var count = 0;
        foreach (var token in CSharpLexer.Scan(line))
        {
            count += token.Length;
        }

        return count;
    }

    public static int FirstOfJson(string text) => JsonLexer.Scan(text).MoveNext() ? 1 : 0;
}

[Lexer, ImportTokens("json")]
internal static partial class JsonLexer;

[Lexer, ImportTokens("csharp")]
internal static partial class CSharpLexer;
