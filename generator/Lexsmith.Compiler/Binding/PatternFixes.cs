using Lexsmith.Compiler.Diagnostics;
using Lexsmith.Compiler.Patterns.Unicode;
using Lexsmith.Compiler.Specs;

namespace Lexsmith.Compiler.Binding;

/// <summary>The edits that the messages about a set or pattern advise. Some give its statement an option, which the pattern parser knows nothing of.</summary>
internal static class PatternFixes
{
    private static readonly Dictionary<string, string> PosixClasses = new()
    {
        ["[:alpha:]"] = @"\p{L}",
        ["[:alnum:]"] = @"\p{L}\d",
        ["[:digit:]"] = @"\d",
        ["[:lower:]"] = @"\p{Ll}",
        ["[:upper:]"] = @"\p{Lu}",
        ["[:space:]"] = @"\s",
        ["[:xdigit:]"] = "0-9A-Fa-f",
    };

    /// <summary>Adds fixes to a diagnostic that was found in <paramref name="argument"/>. Only a rule's pattern can trade a part for an option.</summary>
    public static SpecDiagnostic AddTo(SpecDiagnostic diagnostic, Argument argument, bool isOffer)
    {
        var place = diagnostic.Place;
        if (diagnostic.Fixes.Count > 0 || place.Length <= 0 || place with { Offset = 0, Length = -1 } != argument.Place || place.Offset + place.Length > argument.Text.Length)
        {
            return diagnostic;
        }

        var written = argument.Text.Substring(place.Offset, place.Length);
        var options = isOffer ? Trade(diagnostic.Problem, written, place, argument.Text) : null;
        var texts = Respell(diagnostic.Problem, written).OfType<string>().Select(text => new Fix(place, text));
        return diagnostic with { Fixes = new(options is { } option ? texts.Prepend(option) : texts) };
    }

    private static string?[] Respell(Problem problem, string written) => written switch
    {
        ")" => ["", @"\)"],
        "(" or "[" or "^" or "$" or "*" or "+" or "?" => [@"\" + written],
        "(?>" => ["(?:"],
        _ when problem == PatternWarnings.FragmentInSet => [@"\" + written],
        _ when problem == PatternWarnings.LikeBackReference => [written.Substring(1)],
        ['\\', not ('x' or 'u' or 'U')] when problem == PatternProblems.InvalidEscape => [written.Substring(1), @"\" + written],
        [var first, '-', var last] when problem == PatternProblems.InvalidRange => [$"{last}-{first}", $@"{first}\-{last}"],
        [var first, '-', '\\', ..] when problem == PatternProblems.InvalidRange => [$@"{first}\{written.Substring(1)}"],
        ['{', .., '}'] when problem == PatternProblems.InvalidQuantifier && written.Trim('{', '}').Split(',') is [var most, [_, ..] least] => [$"{{{least},{most}}}"],
        _ when problem == PatternProblems.UnknownProperty => [PosixClasses.TryGetValue(written, out var set) ? set : NearProperty(written)],
        _ => [],
    };

    private static string? NearProperty(string name) =>
        NearName.Find(name, NamedSets.Names) ?? NearName.Find("Script=" + name, NamedSets.Names) ?? NearName.Find("Is" + name, NamedSets.Names);

    /// <summary>An option applies to all of a pattern, so it can only stand for what is at the start or end of one without alternatives.</summary>
    private static Fix? Trade(Problem problem, string written, Place place, string pattern)
    {
        if (problem == PatternProblems.LazyQuantifier)
        {
            return Fix.TurnIntoOption(place.Slice(written.Length - 1, 1), MatchingOptions.Shortest.Name);
        }

        var (depth, close) = (0, -1);
        foreach (var offset in PatternOutline.OutsideSets(pattern))
        {
            depth += pattern[offset] switch { '(' => 1, ')' => -1, _ => 0 };
            close = close < 0 && offset > place.Offset && depth == 0 ? offset : close;
            if (depth == 0 && pattern[offset] == '|')
            {
                return null;
            }
        }

        if (written is "(?=" or "(?!" && close == pattern.Length - 1)
        {
            var ahead = pattern.Substring(place.Offset + written.Length, close - place.Offset - written.Length);
            var lookahead = written == "(?=" ? MatchingOptions.Before : MatchingOptions.NotBefore;
            return Fix.TurnIntoOption(place.Slice(0, pattern.Length - place.Offset), $"{lookahead} /{ahead}/");
        }

        var option = (written, IsFirst: place.Offset == 0, IsLast: place.Offset + written.Length == pattern.Length) switch
        {
            ("^", true, _) => MatchingOptions.LineStart.Name,
            (@"\A", true, _) => MatchingOptions.InputStart.Name,
            ("$" or @"\Z", _, true) => $@"{MatchingOptions.NotBefore} [^\r\n]",
            (@"\z", _, true) => $@"{MatchingOptions.NotBefore} [\s\S]",
            (@"\b", _, true) => $@"{MatchingOptions.NotBefore} [\w]",
            (@"\B", _, true) => $@"{MatchingOptions.Before} [\w]",
            _ => null,
        };
        return option is not null ? Fix.TurnIntoOption(place, option) : written is @"\b" or @"\G" && place.Offset == 0 ? Fix.Remove(place) : null;
    }
}
