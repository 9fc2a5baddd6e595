using System.Text.RegularExpressions;

namespace Lexsmith.Engine.Tests.Oracle;

/// <summary>The language, read word for word: every rule tries every length with .NET's Regex. It shares no code with the product.</summary>
internal sealed class BruteForceLexer(RandomSpec spec)
{
    private readonly Dictionary<string, Regex> _regexes = [];
    private readonly Dictionary<string, List<OracleRule>> _rules = spec.Modes.ToDictionary(mode => mode.Name, Unite);

    public List<ExpectedToken> Scan(string text)
    {
        var (tokens, modes, lines) = (new List<ExpectedToken>(), new Stack<OracleMode>([spec.Modes[0]]), new OracleLines(text));
        for (int start = 0, end; start < text.Length; start = end)
        {
            var (rule, offer) = BestOffer(_rules[modes.Peek().Name], text, start);
            (end, var isClosed) = rule?.Body?.Invoke(text, start, start + offer) ?? (start + offer, true);
            end += isClosed && rule?.Suffix is { } suffix ? Offer(new OracleRule("", Rank.Pattern, "", suffix), text, end) : 0;
            var token = new ExpectedToken(isClosed ? rule?.Kind ?? "Error" : "Error", text[start..end], isClosed && rule is { IsTrivia: true });
            tokens.AddRange(spec.Modes.Exists(mode => mode.HasIndent) ? lines.Pass(token, end, rule?.Rank == Rank.NewLine, modes.Peek().HasIndent) : [token]);
            if (isClosed && rule is not null)
            {
                ChangeMode(rule, modes);
            }
        }

        tokens.AddRange(modes.Any(mode => mode.IsUnclosed) ? [new("Error", "", IsTrivia: false)] : []);
        return [.. tokens, .. lines.Finish()];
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

    private static bool MayStartAt(OracleRule rule, string text, int start)
    {
        var before = rule.Has("linestart blanks") ? text.AsSpan(0, start).TrimEnd(" \t") : text.AsSpan(0, start);
        return !(rule.Has("linestart") || rule.Has("linestart blanks")) || before is [] or [.., '\r' or '\n'];
    }

    private static bool MayEndAt(OracleRule rule, string text, int end) => end == text.Length
        ? rule.Before is null
        : rule.Before?.Contains(text[end]) != false && rule.NotBefore?.Contains(text[end]) != true;

    private void ChangeMode(OracleRule rule, Stack<OracleMode> modes)
    {
        if (rule.Argument("goto") is not null || (rule.Has("pop") && modes.Count > 1))
        {
            modes.Pop();
        }

        if ((rule.Argument("push") ?? rule.Argument("goto")) is { } target)
        {
            modes.Push(spec.Modes.Find(mode => mode.Name == target));
        }
    }

    private (OracleRule Rule, int Length) BestOffer(List<OracleRule> rules, string text, int start)
    {
        var offers = rules.Select(rule => (Rule: rule, Length: MayStartAt(rule, text, start) ? Offer(rule, text, start) : 0)).Where(offer => offer.Length > 0).ToList();
        var hasOpener = offers.Exists(offer => offer.Rule.Rank == Rank.Opener);
        return offers.Where(offer => !hasOpener || offer.Rule.Rank < Rank.Number).OrderByDescending(offer => offer.Length).ThenBy(offer => offer.Rule.Rank).FirstOrDefault((null, 1));
    }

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
