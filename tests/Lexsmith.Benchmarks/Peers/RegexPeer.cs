using System.Text.RegularExpressions;
using Lexsmith.Compiler.Grammars;

namespace Lexsmith.Benchmarks.Peers;

/// <summary>
/// <c>[GeneratedRegex]</c> in its fastest form: one alternation without captures, which searches past white space, enumerated without allocating.
/// A match's first character, or a frozen dictionary, gives its kind.
/// </summary>
internal static partial class RegexPeer
{
    public static Func<string, long> For(PeerGrammar grammar)
    {
        var (number, text, character) = (grammar.KindNamed("Number"), grammar.KindNamed("String"), grammar.KindNamed("Character"));
        var (word, other) = (Math.Max(grammar.KindNamed("Word"), grammar.KindNamed("Identifier")), grammar.KindNamed("Ordinary"));
        var regex = grammar.Name switch { "code" => Code(), "prose" => Prose(), "letters" => Letters(), _ => Json() };
        var hasAllLetters = grammar.Name == "letters";
        return input =>
        {
            var sum = 0L;
            foreach (var match in regex.EnumerateMatches(input))
            {
                var token = input.AsSpan(match.Index, match.Length);
                var kind = token switch
                {
                    [>= '0' and <= '9', ..] => number,
                    _ when other >= 0 => (hasAllLetters ? char.IsLetter(token[0]) : char.IsAsciiLetter(token[0])) ? word : other,
                    ['/', '/', ..] or ['/', '*', .., '*', '/'] => 0,
                    ['"' or '\'', ..] => !IsClosed(token) ? Grammar.ErrorKind : token[0] == '"' ? text : character,
                    ['-' or '.', >= '0' and <= '9', ..] => number,
                    _ => grammar.KindOf(token, char.IsAsciiLetter(token[0]) || token[0] == '_' ? word : Grammar.ErrorKind),
                };
                sum += kind == 0 ? 0 : Checksum.Of(kind, match.Index, match.Length);
            }

            return sum;
        };
    }

    private static bool IsClosed(ReadOnlySpan<char> quoted) =>
        quoted.Length > 1 && quoted[^1] == quoted[0] && (quoted.Length - 1 - quoted[..^1].TrimEnd('\\').Length) % 2 == 0;

    [GeneratedRegex(
        """[a-zA-Z_][a-zA-Z0-9_]*|\.?[0-9](?:[eEpP][-+]|[0-9a-zA-Z_.])*|//[^\r\n]*|/\*(?s:.*?\*/|.*)|"""
        + """
        "(?:[^"\\\r\n]+|\\(?:\r\n|(?s:.))?)*"?|'(?:[^'\\\r\n]+|\\(?:\r\n|(?s:.))?)*'?|
        """
        + """\.\.\.|<<=?|>>=?|->|\+\+|--|&&|\|\||::|##|[-+*/%&|^<>=!]=|[^ \t\r\n\f\v]""")]
    private static partial Regex Code();

    [GeneratedRegex(@"[a-zA-Z]+|[0-9]+|[^ \t\r\n]")]
    private static partial Regex Prose();

    [GeneratedRegex(@"\p{L}+|[0-9]+|[^ \t\r\n]")]
    private static partial Regex Letters();

    [GeneratedRegex("""
        "[^"\\\r\n]*(?:\\.[^"\\\r\n]*)*"?|-?(?:0|[1-9][0-9]*)(?:\.[0-9]+)?(?:[eE][-+]?[0-9]+)?|true|false|null|[^ \t\r\n]
        """)]
    private static partial Regex Json();
}
