using Lexsmith.Compiler.Checks;
using Lexsmith.Compiler.Grammars;
using Lexsmith.Compiler.Patterns;

namespace Lexsmith.Tool.LanguageServer;

/// <summary>Finds a few of the shortest texts that a rule makes a token of. It works on patterns, so it need not wait for the automaton.</summary>
internal sealed class ShortestExamples(CancellationToken cancellation)
{
    private const int MaxShown = 4;
    private const int MaxShownOfOneLength = 2;
    private const int MaxKeptOfOneLength = 6;
    private const int MaxKept = 24;
    private const int MaxLength = 80;

    // Each example is tried against every stronger rule. Past this much work, the rest are not shown.
    private const int MaxSteps = 2_000_000;

    private readonly Dictionary<Pattern, string[]> _texts = [];
    private int _steps;

    public static IEnumerable<string> Of(Rule rule, Grammar grammar, CancellationToken cancellation)
    {
        var finder = new ShortestExamples(cancellation);
        var offers = finder.TextsOf(rule.Offer).Where(text => text.Length > 0 && finder.Wins(rule, text, grammar));
        var tokens = rule.Extent switch
        {
            null or Extent.Recall => offers,
            Extent.Quote quote => Join([.. offers], [quote.Close, Filler(quote.Close) + quote.Close]),
            Extent.LineComment => Join([.. offers], ["", "a"]),
            Extent.BlockComment comment => Join([.. offers], [comment.Close, Filler(comment.Close) + comment.Close]),
            Extent.NestedComment comment => Join([.. offers], [comment.Close, Filler(comment.Close + comment.Open) + comment.Close]),
            Extent.Fence fence =>
                from marker in finder.TextsOf(fence.Marker)
                from lead in finder.TextsOf(fence.Lead).Take(1)
                let close = string.Join(marker, fence.CloseParts)
                select lead + marker + fence.Tail + Filler(close + fence.Tail + marker) + close,
            Extent.Until => MembersOf(rule.Offer.Starters().Complement()).Take(1),
            _ => [],
        };
        return Shortest(tokens, MaxShownOfOneLength).Take(MaxShown);
    }

    /// <summary>A body that cannot be taken for a part of these delimiters.</summary>
    private static string Filler(string delimiters) => "a0_é".FirstOrDefault(unit => !delimiters.Contains(unit, StringComparison.OrdinalIgnoreCase), 'ß').ToString();

    private static string[] Shortest(IEnumerable<string> texts, int ofOneLength = MaxKeptOfOneLength) =>
        [.. texts.Where(text => text.Length <= MaxLength).Distinct().GroupBy(text => text.Length).OrderBy(same => same.Key).SelectMany(same => same.Take(ofOneLength)).Take(MaxKept)];

    private static string[] Join(string[] heads, string[] tails) => Shortest(heads.SelectMany(_ => tails, string.Concat));

    /// <summary>The most readable members, with one of each sort before a second of any.</summary>
    private static string[] MembersOf(CodePointSet set)
    {
        var members = new List<int>();
        for (var rest = set; members.Count < 100 && Examples.Choose(rest) is >= 0 and var member; rest = rest.Except(CodePointSet.Of(member)))
        {
            members.Add(member);
        }

        var sorts = members.GroupBy(member => Examples.Order(member).Group);
        return Shortest(sorts.SelectMany(sort => sort.Index()).OrderBy(each => each.Index).Select(each => char.ConvertFromUtf32(each.Item)));
    }

    private string[] TextsOf(Pattern pattern)
    {
        cancellation.ThrowIfCancellationRequested();
        return _texts.TryGetValue(pattern, out var known) ? known : _texts[pattern] = pattern switch
        {
            Pattern.OneOf one => MembersOf(one.Set),
            Pattern.Sequence sequence => sequence.Parts.Aggregate<Pattern, string[]>([""], (heads, part) => heads.Length == 0 ? heads : Join(heads, TextsOf(part))),
            Pattern.Choice choice => Shortest(choice.Options.SelectMany(TextsOf)),
            Pattern.Repeat repeat => Repeated(repeat),
            _ => [],
        };
    }

    private string[] Repeated(Pattern.Repeat repeat)
    {
        var least = repeat.Body.MatchesEmpty ? 0 : repeat.Min;
        string[] texts = [""];
        var found = new List<string>();
        for (var count = 0; count <= Math.Min(repeat.Max ?? int.MaxValue, least + MaxShown) && texts.Length > 0; count++)
        {
            found.AddRange(count >= least ? texts : []);
            texts = Join(texts, TextsOf(repeat.Body));
        }

        return Shortest(found);
    }

    /// <summary>Whether the rule would offer all of the text, and no stronger rule of its mode always does so too.</summary>
    private bool Wins(Rule rule, string text, Grammar grammar)
    {
        var codePoints = CodePoints.Of(text);
        var rivals = grammar.Modes[rule.HomeMode].Rules.Select(number => grammar.Rules[number])
            .Where(rival => rival is { Lookahead: null, Before: null, NotBefore: null, PreviousKinds: null, Anchor: LinePlace.Anywhere, Extent: not Extent.Until } && rival.Outranks(rule));
        return (!rule.IsShortest || Ends(rule.Offer, codePoints, [0]).DefaultIfEmpty().Min() == codePoints.Length)
            && !rivals.Any(rival => Ends(rival.Offer, codePoints, [0]) is var ends
                && (ends.Contains(codePoints.Length) || (ends.Count > 0 && rival.Rank == RuleRank.Opener && rule.Rank >= RuleRank.Number)))
            && _steps <= MaxSteps;
    }

    /// <summary>Where a match of the pattern can end, if it starts at one of these offsets.</summary>
    private HashSet<int> Ends(Pattern pattern, int[] text, HashSet<int> starts)
    {
        cancellation.ThrowIfCancellationRequested();
        switch (pattern)
        {
            case var _ when starts.Count == 0 || ++_steps > MaxSteps:
                return [];
            case Pattern.OneOf one:
                return [.. starts.Where(start => start < text.Length && one.Set.Contains(text[start])).Select(start => start + 1)];
            case Pattern.Sequence sequence:
                return sequence.Parts.Aggregate(starts, (ends, part) => Ends(part, text, ends));
            case Pattern.Choice choice:
                return [.. choice.Options.SelectMany(option => Ends(option, text, starts))];
            case Pattern.Repeat repeat:
                var reached = new HashSet<int>();
                for (var count = 0; starts.Count > 0 && count <= (repeat.Max ?? int.MaxValue); count++)
                {
                    starts = Ends(repeat.Body, text, count >= repeat.Min ? [.. starts.Where(reached.Add)] : starts);
                }

                return reached;
            default:
                return [];
        }
    }
}
