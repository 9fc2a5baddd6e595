namespace Lexsmith.Engine.Tests.Oracle;

// The rules and options that look beyond one match: half of all specs have some.
internal sealed partial class RandomSpec
{
    private string _declarations = "";

    private void AddContext()
    {
        var (usesMore, usesCallback) = (Chance(2), Chance(3));
        foreach (var rules in Modes.Select(mode => mode.Rules))
        {
            if (_usesWalker && Chance(2))
            {
                rules.Add(NextBlock());
                rules.Add(new OracleRule("NewLine", Rank.NewLine, "newline", LineEnd));
            }

            for (var index = 0; index < rules.Count; index++)
            {
                rules[index] = WithMoreChanges(WithLongLookahead(rules[index]));
                rules[index] = rules[index] is { Block: null, Rank: not Rank.NewLine } ? WithEffect(rules[index], usesMore, usesCallback) : rules[index];
            }

            rules.AddRange(Chance(4) ? [new OracleRule("End", Rank.Pattern, "token End", RandomPattern.One(RandomPattern.SetOf(""))).With("atend")] : []);
        }

        // Only a kind that is never trivia can surely be the last token.
        var all = Modes.SelectMany(mode => mode.Rules).ToList();
        _declarations = all.Exists(rule => rule.Has($"call {RandomCallback.Name}")) ? $"token {RandomCallback.GivenKind}\n" : "";
        string[] kinds = ["Error", .. all.GroupBy(rule => rule.Kind).Where(same => !same.Any(rule => rule.IsTrivia || rule.Has("more"))).Select(same => same.Key)];
        foreach (var rules in Modes.Select(mode => mode.Rules))
        {
            for (var index = 0; index < rules.Count; index++)
            {
                rules[index] = WithCondition(rules[index], string.Join(" ", _random.GetItems(kinds, _random.Next(1, 4)).Distinct().Order()));
            }
        }
    }

    private OracleRule NextBlock()
    {
        var (kind, lead) = ($"K{_kinds++}", NextLiteral(1).Replace("\r", "=", StringComparison.Ordinal).Replace("\n", "=", StringComparison.Ordinal));
        var tag = RandomPattern.One("[ab]").Repeated(_random.Next(2), null);
        var opener = RandomPattern.Of(lead).Then(tag with { Text = $"(?<tag>{tag.Text})" });
        var close = _random.GetItems<string>([null, "{}", @"[ \t]*{}", "{}a*", "[ab]*{}[ab]?c*", @"\.+"], 1)[0];
        var followers = close is not null && Chance(3) ? NextLiteral(4) : "";
        _pieces.AddRange([lead + "a", lead + "ab", "\na\n", "\n ab\r\n", "\n.\n"]);
        return new(kind + "Start", Rank.Pattern, $"block {kind} = /{opener.Text}/ {(close is null ? "" : $"/{close}/")}", opener)
        {
            Block = new(kind, close, followers),
            Options = followers == "" ? [] : [$"closebefore {RandomPattern.SetOf(followers)}"],
        };
    }

    private OracleRule WithLongLookahead(OracleRule rule)
    {
        // Whether two patterns are the same option is not the oracle's business, so rules that unite get none.
        RandomPattern Next() => Chance(2) ? NextPattern() : RandomPattern.One("[^c]").Repeated(0, null).Then(RandomPattern.Of(NextLiteral(1)));
        rule = rule is { Before: null, Sets.First: null } && Chance(6) && Next() is var before ? rule.With($"before /{before.Text}/") with { Before = before } : rule;
        return rule is { NotBefore: null, Sets.First: null } && Chance(5) && Next() is var notBefore ? rule.With($"notbefore /{notBefore.Text}/") with { NotBefore = notBefore } : rule;
    }

    private OracleRule WithMoreChanges(OracleRule rule)
    {
        while (_modeNames.Length > 1 && rule.Block is null && Chance(5))
        {
            var mode = _modeNames[_random.Next(_modeNames.Length)];
            rule = rule.With(_random.GetItems<string>([$"push {mode}", $"goto {mode}", "pop"], 1)[0]);
        }

        return rule;
    }

    private OracleRule WithEffect(OracleRule rule, bool usesMore, bool usesCallback)
    {
        var describesToken = rule.Kind == "Error" || rule.Has("trivia") || rule.Has("keep");
        return usesMore && !describesToken && Chance(3) ? rule.With("more")
            : usesCallback && rule.Kind != "Error" && Chance(2) ? rule.With($"call {RandomCallback.Name}")
            : rule.Rank is Rank.Literal && Chance(5) ? rule.With("atend")
            : rule;
    }

    private OracleRule WithCondition(OracleRule rule, string kinds) => _random.Next(10) switch
    {
        0 or 1 => rule.With($"after {kinds}"),
        2 => rule.With($"notafter {kinds}"),
        3 when Chance(2) && !rule.Has("linestart") && !rule.Has("linestart blanks") && rule.Statement != "token End" => rule.With("inputstart"),
        _ => rule,
    };
}
