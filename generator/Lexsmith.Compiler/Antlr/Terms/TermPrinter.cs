using System.Globalization;
using Lexsmith.Compiler.Patterns;
using Lexsmith.Compiler.Patterns.Unicode;

namespace Lexsmith.Compiler.Antlr.Terms;

/// <summary>Writes a term as a pattern of a spec, in which every loop is greedy and a call is a fragment.</summary>
/// <param name="properties">The Unicode properties that the grammar uses. Large sets are written with them where they fit.</param>
internal sealed class TermPrinter(IEnumerable<string> properties)
{
    public const string AnyCharacter = @"[\s\S]";

    private const int MaxPlainRanges = 8;

    private readonly Dictionary<CodePointSet, string> _sets = [];
    private readonly List<(string Name, CodePointSet Set)> _properties =
    [
        .. properties.Distinct()
            .Where(name => NamedSets.Find(name, ignoreCase: false) is not null && name.All(unit => char.IsLetterOrDigit(unit) || unit is '_' or '='))
            .Select(name => (name, Set: NamedSets.Find(name, ignoreCase: false)!.Except(CodePointSet.Surrogates)))
            .OrderByDescending(each => each.Set.Ranges.Sum(range => range.Last - range.First + 1)),
    ];

    public string Print(Term term) => term switch
    {
        Term.Chars { Set.Ranges: [var only] } when only.First == only.Last => Character(only.First, @"\.*+?()[]{}|^$/"),
        Term.Chars chars => Print(chars.Set),
        Term.Call call => $"{{{call.Name}}}",
        Term.Sequence { Children: [] } => "()",
        Term.Sequence { Children: [Term.Call call, ..] } when term.Children.All(part => part == call) => $"{Print(call)}{{{term.Children.Count}}}",
        Term.Sequence => string.Concat(term.Children.Select(part => part is Term.Choice ? $"({Print(part)})" : Print(part))),
        Term.Choice { Children: [_, ..] } => string.Join("|", term.Children.Select(option => option == Term.Empty ? "" : Print(option))),
        Term.Loop loop => (loop.Body is Term.Chars or Term.Call ? Print(loop.Body) : $"({Print(loop.Body)})") + (!loop.Repeats ? "?" : loop.IsOptional ? "*" : "+"),
        _ => @"[^\s\S]",
    };

    public string Print(CodePointSet set)
    {
        if (!_sets.TryGetValue(set, out var text))
        {
            var (plain, negated) = (Members(set), Members(set.Union(CodePointSet.Surrogates).Complement()));
            _sets[set] = text = negated.Length == 0 ? AnyCharacter : negated.Length < plain.Length ? $"[^{negated}]" : $"[{plain}]";
        }

        return text;
    }

    private static string Range((int First, int Last) range)
    {
        const string Special = @"\[]^-{/";

        // An escaped hyphen is never the end of a range.
        return range switch
        {
            ('-', > '-') => @"\-" + Range(('.', range.Last)),
            ( < '-', '-') => Range((range.First, ',')) + @"\-",
            _ => Character(range.First, Special) + (range.Last - range.First > 1 ? "-" : "") + (range.Last > range.First ? Character(range.Last, Special) : ""),
        };
    }

    private static string Character(int codePoint, string special) => codePoint switch
    {
        '\n' => @"\n",
        '\r' => @"\r",
        '\t' => @"\t",
        '\f' => @"\f",
        >= ' ' and <= '~' => (special.Contains((char)codePoint) ? "\\" : "") + (char)codePoint,
        <= char.MaxValue => @"\u" + codePoint.ToString("X4", CultureInfo.InvariantCulture),
        _ => @"\U" + codePoint.ToString("X8", CultureInfo.InvariantCulture),
    };

    private string Members(CodePointSet set)
    {
        var (names, rest) = ("", set);
        foreach (var (name, property) in set.Ranges.Count > MaxPlainRanges ? _properties : [])
        {
            if (property.Except(set).IsEmpty && !property.Intersect(rest).IsEmpty)
            {
                (names, rest) = ($@"{names}\p{{{name}}}", rest.Except(property));
            }
        }

        return names + string.Concat(rest.Ranges.Select(Range));
    }
}
