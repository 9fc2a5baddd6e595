using System.Text.RegularExpressions;

namespace Lexsmith.Engine.Tests.Oracle;

/// <summary>The language, read word for word: every rule tries every length with .NET's Regex. It shares no code with the product.</summary>
internal sealed class BruteForceLexer(RandomSpec spec)
{
    private readonly Dictionary<string, Regex> _regexes = [];
    private readonly Dictionary<string, Regex> _searches = [];
    private readonly Dictionary<string, List<OracleRule>> _rules = spec.Modes.ToDictionary(mode => mode.Name, Unite);

    /// <summary>The last kind is null at the start of input.</summary>
    public static bool MayStartAt(OracleRule rule, string text, int start, string previousKind)
    {
        var before = rule.Has("linestart blanks") ? text.AsSpan(0, start).TrimEnd(" \t") : text.AsSpan(0, start);
        return (!(rule.Has("linestart") || rule.Has("linestart blanks")) || before is [] or [.., '\r' or '\n'])
            && (start == 0 || !rule.Has("inputstart"))
            && rule.Argument("after")?.Split(' ').Contains(previousKind) != false
            && rule.Argument("notafter")?.Split(' ').Contains(previousKind) != true;
    }

    public List<ExpectedToken> Scan(string text) => new OracleScan(this, spec, text).Run();

    public (OracleRule Rule, int Length) BestOffer(OracleMode mode, string text, int start, string previousKind, (string M, string N) remembered)
    {
        var rules = _rules[mode.Name].Where(rule => MayStartAt(rule, text, start, previousKind)).ToList();
        RandomPattern Fill(RandomPattern pattern) =>
            pattern?.Text.Contains(@"\k<", StringComparison.Ordinal) == true ? pattern.Knowing("m", remembered.M).Knowing("n", remembered.N) : pattern;
        int StopOf(OracleRule until) => Anywhere(Fill(until.Until).Text).Match(text, start) is { Success: true } stop ? stop.Index : text.Length;
        int OfferAt(OracleRule rule, int at, int limit = int.MaxValue) => Offer(rule with { Offer = Fill(rule.Offer) }, text, at, limit);
        int UntilOffer(OracleRule rule) => StopOf(rule) is var end && MayEndAt(rule, text, end)
            && !rules.Exists(other => ShareStops(rule, other) && StopOf(other) < end) ? end - start : 0;

        var offers = rules.Where(rule => !IsBeside(rule)).Distinct().ToDictionary(rule => rule, rule => OfferAt(rule, start));
        var (cutters, (best, reach)) = (rules.FindAll(rule => rule.Has("cuts")), Best(rules, offers));
        if (cutters.Find(cutter => OfferAt(cutter, start) > 0) is { } winner)
        {
            return (winner, OfferAt(winner, start));
        }

        if (best?.Argument("remember") is null
            && Enumerable.Range(start, reach).FirstOrDefault(at => cutters.Exists(cutter => OfferAt(cutter, at) > 0)) is > 0 and var cut)
        {
            offers = offers.Keys.ToDictionary(rule => rule, rule => OfferAt(rule, start, cut));
        }

        rules.FindAll(rule => IsBeside(rule) && !rule.Has("cuts")).ForEach(rule => offers[rule] = rule.Until is null ? OfferAt(rule, start) : UntilOffer(rule));
        return Best(rules, offers);
    }

    /// <summary>The end of a match, with its body and suffix, and whether it was closed.</summary>
    public (int End, bool IsClosed) EndOf(OracleRule rule, string text, int start, int offer)
    {
        var (end, isClosed) = rule?.Body?.Invoke(text, start, start + offer) ?? (start + offer, true);
        return (end + (isClosed && rule?.Suffix is { } suffix ? Offer(new OracleRule("", Rank.Pattern, "", suffix), text, end) : 0), isClosed);
    }

    private static (OracleRule Rule, int Length) Best(List<OracleRule> rules, Dictionary<OracleRule, int> lengths)
    {
        var offers = rules.Select(rule => (Rule: rule, Length: lengths.GetValueOrDefault(rule))).Where(offer => offer.Length > 0).ToList();
        var hasOpener = offers.Exists(offer => offer.Rule.Rank == Rank.Opener);
        return offers.Where(offer => !hasOpener || offer.Rule.Rank < Rank.Number)
            .OrderByDescending(offer => offer.Length).ThenBy(offer => offer.Rule.Rank).FirstOrDefault((null, 1));
    }

    private static bool IsBeside(OracleRule rule) => rule.Until is not null || rule.Offer.Text.Contains(@"\k<", StringComparison.Ordinal);

    private static bool ShareStops(OracleRule one, OracleRule other)
    {
        static IEnumerable<string> Conditions(OracleRule rule) =>
            rule.Options.Where(option => option.Split(' ')[0] is "after" or "notafter" or "linestart" or "inputstart");
        return new[] { one, other }.All(rule => rule is { Until: not null, Before: null, NotBefore: null }) && Conditions(one).SequenceEqual(Conditions(other));
    }

    private static List<OracleRule> Unite(OracleMode mode)
    {
        var rules = mode.AllRules.ToList();
        var taken = string.Concat(rules.Select(rule => rule.Rank switch { Rank.Ordinary => rule.Sets.First, Rank.NewLine => "\r\n", _ => "" }));
        return
        [
            .. rules.GroupBy(rule => rule.Sets.First is null ? new object() : (rule.Rank, rule.Kind, string.Join(',', rule.Options))).Select(same =>
            {
                RandomPattern SetOf(Func<OracleRule, string> members) =>
                    RandomPattern.One(RandomPattern.SetOf(same.SelectMany(members).Except(same.First().Rank == Rank.Ordinary ? "" : taken)));
                return same.First().Sets.First is null ? same.First() : same.First() with { Offer = SetOf(rule => rule.Sets.First).Then(SetOf(rule => rule.Sets.Others).Repeated(0, null)) };
            }),
        ];
    }

    private bool MayEndAt(OracleRule rule, string text, int end) =>
        (rule.Before is null || StartsAt(rule.Before, text, end)) && (rule.NotBefore is null || !StartsAt(rule.NotBefore, text, end));

    private bool StartsAt(RandomPattern pattern, string text, int start) => Offer(new OracleRule("", Rank.Pattern, "", pattern).With("shortest"), text, start) > 0;

    /// <summary>At a limit, a lookahead finds the end of input.</summary>
    private int Offer(OracleRule rule, string text, int start, int limit = int.MaxValue)
    {
        var isSimple = rule.Rank != Rank.Pattern || !rule.Offer.Text.Contains(",}", StringComparison.Ordinal);
        var (whole, prefixes, best) = (Whole(rule.Offer.Text, isSimple), Whole(rule.Offer.Prefixes, isSimple), 0);
        for (var length = 1; start + length <= Math.Min(limit, text.Length)
            && prefixes.IsMatch(text.AsSpan(start, length)) && !(best > 0 && rule.Has("shortest")); length++)
        {
            best = whole.IsMatch(text.AsSpan(start, length)) && MayEndAt(rule, start + length == limit ? text[..limit] : text, start + length) ? length : best;
        }

        return best;
    }

    private Regex Anywhere(string pattern) => _searches.TryGetValue(pattern, out var regex)
        ? regex
        : _searches[pattern] = new Regex(pattern, pattern.Contains(",}", StringComparison.Ordinal) ? RegexOptions.NonBacktracking : RegexOptions.None);

    // Backtracking is quicker to set up, and safe unless a pattern has a group that repeats without a bound.
    private Regex Whole(string pattern, bool isSimple) => _regexes.TryGetValue(pattern, out var regex)
        ? regex
        : _regexes[pattern] = new Regex($@"\A(?:{pattern})\z", RegexOptions.CultureInvariant | (isSimple ? RegexOptions.None : RegexOptions.NonBacktracking));
}
