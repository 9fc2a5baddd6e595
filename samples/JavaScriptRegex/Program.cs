using System.Collections.Immutable;
using Lexsmith;

// Checks regular expressions while it scans: dotnet run --project samples/JavaScriptRegex -- 'a / b + /(c/g'
foreach (var token in ScriptLexer.Tokenize(args.Length > 0 ? args[0] : "a / b / /[/(]+/g, /(a(b)/, /c/gig, /[/(]+/g"))
{
    Console.WriteLine(token.ErrorMessage is { } message ? $"{token.Location}: {message}" : $"{token.Kind} {token.Text}");
}

[Lexer("script.tokens")]
internal static partial class ScriptLexer
{
    private static partial void OnRegex(ref TokenMatch<TokenKind, Mode> match)
    {
        var literal = match.Text.ToString();
        var close = literal.LastIndexOf('/');
        if ((CheckGroups(literal[1..close]) ?? CheckFlags(literal[(close + 1)..])) is { } mistake)
        {
            match.Fail(mistake);
            return;
        }

        // The state is saved with the scan, so it is right even when a reader goes back or an edit scans again.
        var seen = (ImmutableHashSet<string>?)match.State ?? [];
        if (seen.Contains(literal))
        {
            match.Kind = TokenKind.RepeatedRegex;
        }

        match.State = seen.Add(literal);
    }

    private static string? CheckGroups(string pattern)
    {
        var (depth, isInSet) = (0, false);
        for (var index = 0; index < pattern.Length && depth >= 0; index += pattern[index] == '\\' ? 2 : 1)
        {
            isInSet = pattern[index] == '[' || (isInSet && pattern[index] != ']');
            depth += isInSet ? 0 : pattern[index] switch { '(' => 1, ')' => -1, _ => 0 };
        }

        return depth > 0 ? "a group is not closed" : depth < 0 ? "a ')' closes no group" : null;
    }

    private static string? CheckFlags(string flags) =>
        flags.CountBy(flag => flag).FirstOrDefault(each => each.Value > 1) is { Value: > 1, Key: var twice } ? $"the flag '{twice}' is given twice" : null;
}
