using System.Text;

namespace Lexsmith.Engine.Tests.Oracle;

/// <summary>A seeded spec that may use every statement and option, and inputs that exercise it.</summary>
internal sealed partial class RandomSpec
{
    private readonly Random _random;
    private readonly List<string> _pieces = ["\n", "\r\n", "\n  ", "\n    ", " ", "1.0"];
    private readonly string[] _modeNames;
    private readonly bool _usesWalker;
    private int _kinds;

    public RandomSpec(int seed)
    {
        _random = new Random(seed);
        _modeNames = [.. new[] { "Main", "Second", "Third" }.Take(seed % 2 == 0 ? 1 : _random.Next(2, 4))];

        // Two specs in three have none of the rules that the lanes always hand over, so that their long runs are tested too.
        _usesWalker = seed % 3 == 0;
        foreach (var name in _modeNames)
        {
            var rules = Enumerable.Range(0, _random.Next(1, 8)).Select(_ => WithOptions(NextRule())).ToList();
            var hasIndent = Chance(5);
            rules.AddRange(hasIndent ? [new OracleRule("NewLine", Rank.NewLine, "newline", LineEnd)] : []);
            Modes.Add(new OracleMode(name, Modes.Count > 0 && Chance(2) ? Modes[_random.Next(Modes.Count)] : null, rules, hasIndent, Chance(4)));
        }

        if (seed / 2 % 2 == 1)
        {
            AddContext();
        }

        if (_usesWalker && seed % 5 < 3)
        {
            AddMemory();
        }
    }

    public List<OracleMode> Modes { get; } = [];

    public string Text => WithEmoji(_declarations + string.Concat(Modes));

    private static RandomPattern LineEnd => RandomPattern.Of("\r\n").Or(RandomPattern.One(@"[\r\n]"));

    public static string WithEmoji(string text) => text.Replace("\uE000", "😀", StringComparison.Ordinal);

    /// <summary>An input in the oracle's alphabet; see <see cref="WithEmoji"/>.</summary>
    public string NextInput(int length)
    {
        var text = new StringBuilder();
        while (text.Length < length)
        {
            text.Append(Chance(2) ? RandomPattern.RandomText(_random, 3) : _pieces[_random.Next(_pieces.Count)]);
        }

        return text.ToString(0, length);
    }

    private static string Quoted(string text) => $"\"{string.Concat(text.Select(unit => unit is '"' or '\\' or < ' ' or '\uFFFD' ? $"\\u{(int)unit:X4}" : unit.ToString()))}\"";

    private bool Chance(int oneIn) => _random.Next(oneIn) == 0;

    private string NextLiteral(int longest = 3)
    {
        _pieces.Add(RandomPattern.RandomText(_random, longest));
        return _pieces[^1];
    }

    private RandomPattern NextPattern() => RandomPattern.Next(_random) is { MatchesEmpty: false } pattern ? pattern : NextPattern();

    private OracleRule NextRule()
    {
        var (kind, literal) = ($"K{_kinds++}", NextLiteral());
        var digits = RandomPattern.One("[0-9]").Repeated(1, null);
        return _random.Next(_usesWalker ? 15 : 12) switch
        {
            0 or 1 => new(kind, Rank.Literal, $"token {kind} = {Quoted(literal)}", RandomPattern.Of(literal)),
            2 or 3 when NextPattern() is var pattern => new(kind, Rank.Pattern, $"token {kind} = /{pattern.Text}/", pattern),
            4 => SetRule("word", "Word", Rank.Word, NextLiteral(6), NextLiteral(9)),
            5 when NextLiteral(2) + " " is var set => SetRule("whitespace", "Whitespace", Rank.Whitespace, set, set) with { IsTrivia = true },
            6 => Chance(2) ? SetRule("ordinary", "Ordinary", Rank.Ordinary, literal, "") : new(kind, Rank.AnyOrdinary, $"ordinary {kind} =", RandomPattern.One(@"[\s\S]")),
            7 => Chance(2) ? new("NewLine", Rank.NewLine, "newline", LineEnd) : new(kind, Rank.Number, $"number {kind} =", digits.Then(RandomPattern.Of(".").Then(digits).Repeated(0, 1))),
            8 or 9 => NextQuote(kind, literal, Chance(2) ? literal : NextLiteral()),
            10 => Comment(kind, literal, "", Bodies.LineComment),
            11 when NextLiteral() is var close => Comment(kind, literal, Quoted(close), Bodies.Quote(close, null, isDoubled: false, isMultiline: true, 0)),
            12 when NextLiteral() is var close && !literal.StartsWith(close, StringComparison.Ordinal) => Comment(kind, literal, Quoted(close), Bodies.Nested(literal, close)).With("nested"),
            13 => NextFence(kind, literal),
            _ => NextUntil(kind, literal),
        };
    }

    private static OracleRule SetRule(string verb, string kind, Rank rank, string first, string others) =>
        new(kind, rank, $"{verb} {RandomPattern.SetOf(first)} {(rank == Rank.Word ? RandomPattern.SetOf(others) : "")}") { Sets = (first, others) };

    private static OracleRule Comment(string kind, string open, string close, Body body) =>
        new(kind, Rank.Opener, $"comment {kind} = {Quoted(open)} {close}", RandomPattern.Of(open)) { IsTrivia = true, Body = body };

    private OracleRule NextQuote(string kind, string open, string close)
    {
        var (escape, isDoubled, isMultiline, extra) = (Chance(2) && close[0] != '\\' ? '\\' : (char?)null, Chance(3), Chance(2), Chance(3) ? _random.Next(3) : 0);
        var prefix = Chance(4) ? RandomPattern.Next(_random, 1) : null;
        string[] options = [escape is null ? null : "escape \"\\\\\"", isDoubled ? "doubled" : null, isMultiline ? "multiline" : null, $"extra {extra}", prefix is null ? null : $"prefix /{prefix.Text}/"];
        return new(kind, Rank.Opener, $"quote {kind} = {Quoted(open)} {Quoted(close)}", (prefix ?? RandomPattern.Empty).Then(RandomPattern.Of(open)))
        {
            Body = Bodies.Quote(close, escape, isDoubled, isMultiline, extra),
            Options = [.. options.OfType<string>()],
        };
    }

    private OracleRule NextFence(string kind, string lead)
    {
        var marker = RandomPattern.One(RandomPattern.SetOf(NextLiteral(2))).Repeated(_random.Next(2), null);
        var (tail, close, closeBefore) = (Chance(2) ? NextLiteral(1) : "", NextLiteral(1) + "{}" + (Chance(2) ? NextLiteral(1) : ""), Chance(3) ? NextLiteral(6) : null);
        return new(kind, Rank.Opener, $"fence {kind} = {Quoted(lead + "{}" + tail)} {Quoted(close)} /{marker.Text}/", RandomPattern.Of(lead).Then(marker).Then(RandomPattern.Of(tail)))
        {
            Body = Bodies.Fence($"{RandomPattern.Of(lead).Text}(?<marker>{marker.Text}){RandomPattern.Of(tail).Text}", close, closeBefore),
            Options = closeBefore is null ? [] : [$"closebefore {RandomPattern.SetOf(closeBefore)}"],
        };
    }

    private OracleRule WithOptions(OracleRule rule)
    {
        var (set, mode) = (RandomPattern.RandomText(_random, 6), _modeNames[_random.Next(_modeNames.Length)]);
        if (rule.Statement[..5] is "quote" or "fence" && Chance(4) && RandomPattern.Next(_random, 2) is var suffix)
        {
            rule = rule.With($"suffix /{suffix.Text}/") with { Suffix = suffix };
        }

        rule = _random.Next(16) switch
        {
            0 => rule.With($"before {RandomPattern.SetOf(set)}") with { Before = RandomPattern.One(RandomPattern.SetOf(set)) },
            1 or 2 => rule.With($"notbefore {RandomPattern.SetOf(set)}") with { NotBefore = RandomPattern.One(RandomPattern.SetOf(set)) },
            3 => rule.With(Chance(2) ? "linestart" : "linestart blanks"),
            4 => rule.With("shortest"),
            5 => rule.With(rule.IsTrivia ? "keep" : "trivia") with { IsTrivia = !rule.IsTrivia },
            6 when !rule.IsTrivia => rule.With("error \"wrong\"") with { Kind = "Error" },
            _ => rule,
        };
        return _modeNames.Length == 1 ? rule : _random.Next(7) switch
        {
            0 => rule.With($"push {mode}"),
            1 => rule.With("pop"),
            2 => rule.With($"goto {mode}"),
            _ => rule,
        };
    }
}
