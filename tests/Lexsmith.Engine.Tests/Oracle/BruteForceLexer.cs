using System.Text.RegularExpressions;

namespace Lexsmith.Engine.Tests.Oracle;

/// <summary>The language, read word for word: every rule tries every length with .NET's Regex. It shares no code with the product.</summary>
internal sealed class BruteForceLexer(RandomSpec spec)
{
    private readonly Dictionary<string, Regex> _regexes = [];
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

    public (OracleRule Rule, int Length) BestOffer(OracleMode mode, string text, int start, string previousKind)
    {
        var offers = _rules[mode.Name].Where(rule => MayStartAt(rule, text, start, previousKind)).Select(rule => (Rule: rule, Length: Offer(rule, text, start))).Where(offer => offer.Length > 0).ToList();
        var hasOpener = offers.Exists(offer => offer.Rule.Rank == Rank.Opener);
        return offers.Where(offer => !hasOpener || offer.Rule.Rank < Rank.Number).OrderByDescending(offer => offer.Length).ThenBy(offer => offer.Rule.Rank).FirstOrDefault((null, 1));
    }

    /// <summary>The end of a match, with its body and suffix, and whether it was closed.</summary>
    public (int End, bool IsClosed) EndOf(OracleRule rule, string text, int start, int offer)
    {
        var (end, isClosed) = rule?.Body?.Invoke(text, start, start + offer) ?? (start + offer, true);
        return (end + (isClosed && rule?.Suffix is { } suffix ? Offer(new OracleRule("", Rank.Pattern, "", suffix), text, end) : 0), isClosed);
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

    private int Offer(OracleRule rule, string text, int start)
    {
        if (rule.Until is not null)
        {
            var end = text.IndexOf(rule.Until, start, StringComparison.Ordinal) is >= 0 and var found ? found : text.Length;
            return MayEndAt(rule, text, end) ? end - start : 0;
        }

        var isSimple = rule.Rank != Rank.Pattern || !rule.Offer.Text.Contains(",}", StringComparison.Ordinal);
        var (whole, prefixes, best) = (Whole(rule.Offer.Text, isSimple), Whole(rule.Offer.Prefixes, isSimple), 0);
        for (var length = 1; start + length <= text.Length && prefixes.IsMatch(text.AsSpan(start, length)) && !(best > 0 && rule.Has("shortest")); length++)
        {
            best = whole.IsMatch(text.AsSpan(start, length)) && MayEndAt(rule, text, start + length) ? length : best;
        }

        return best;
    }

    // Backtracking is quicker to set up, and safe unless a pattern has a group that repeats without a bound.
    private Regex Whole(string pattern, bool isSimple) => _regexes.TryGetValue(pattern, out var regex)
        ? regex
        : _regexes[pattern] = new Regex($@"\A(?:{pattern})\z", RegexOptions.CultureInvariant | (isSimple ? RegexOptions.None : RegexOptions.NonBacktracking));
}
