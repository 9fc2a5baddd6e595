using System.Text.RegularExpressions;

namespace Lexsmith.Benchmarks;

/// <summary>What a user would write to cut a line into tokens without a lexer.</summary>
internal static partial class LineRegex
{
    [GeneratedRegex("""[a-zA-Z_][a-zA-Z0-9_]*|[0-9]+(?:\.[0-9]+)?|"(?:[^"\\]|\\.)*"|[<>=!]=|[^ \t]""")]
    public static partial Regex FiveAlternatives();
}
