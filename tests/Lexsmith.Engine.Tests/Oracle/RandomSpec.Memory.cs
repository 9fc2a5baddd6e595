namespace Lexsmith.Engine.Tests.Oracle;

// The rules whose offers are made beside the automaton: `until`, and those that refer to remembered text.
internal sealed partial class RandomSpec
{
    private OracleRule NextUntil(string kind, string literal)
    {
        var (second, pattern) = (NextLiteral(), NextPattern());
        var (written, stop) = _random.Next(4) switch
        {
            0 => ($" {Quoted(second)}", RandomPattern.Of(literal).Or(RandomPattern.Of(second))),
            1 => ($" /{pattern.Text}/", RandomPattern.Of(literal).Or(pattern)),
            _ => ("", RandomPattern.Of(literal)),
        };
        return new(kind, Rank.Pattern, $"until {kind} = {Quoted(literal)}{written}") { Until = stop };
    }

    private void AddMemory()
    {
        foreach (var rules in Modes.Select(mode => mode.Rules))
        {
            foreach (var name in new[] { "m", "n" }.Where(_ => rules == Modes[0].Rules || Chance(2)))
            {
                var (kind, lead, mode) = ($"K{_kinds++}", NextLiteral(1), _modeNames[_random.Next(_modeNames.Length)]);
                var text = RandomPattern.One("[abé]").Repeated(0, 2);
                var offer = RandomPattern.Of(lead).Then(text with { Text = $"(?<{name}>{text.Text})" });
                var rule = new OracleRule(kind, Rank.Pattern, $"token {kind} = /{offer.Text}/", offer).With($"remember {name}");
                rules.Add(Chance(3) ? rule : rule.With(_random.GetItems<string>([$"push {mode}", $"goto {mode}", "pop", "more"], 1)[0]));
                _pieces.AddRange([lead + "a", lead + "ab", lead + "bé", "ab", "aa", "bé", "A"]);
            }

            rules.AddRange(Enumerable.Range(0, _random.Next(1, 4)).Select(_ => WithLongLookahead(WithOptions(NextRecall($"K{_kinds++}")))));
        }
    }

    private OracleRule NextRecall(string kind)
    {
        var (name, literal) = (Chance(2) ? "m" : "n", RandomPattern.Of(NextLiteral(1)));
        var reference = RandomPattern.Reference(name, isCount: Chance(3));
        var pattern = _random.Next(5) switch
        {
            0 => literal.Then(reference),
            1 => reference.Then(literal),
            2 => RandomPattern.One("[ab]").Repeated(0, 2).Then(reference).Then(literal),
            3 => literal.Then(reference.Or(RandomPattern.Of("c")).Repeated(1, 3)),
            _ => null,
        };
        var token = new OracleRule(kind, Rank.Pattern, $"token {kind} = /{(pattern ?? reference).Text}/", pattern ?? reference);
        return pattern is not null && Chance(2) ? new(kind, Rank.Pattern, $"until {kind} = /{pattern.Text}/") { Until = pattern }
            : Chance(3) ? token.With("cuts")
            : token;
    }
}
