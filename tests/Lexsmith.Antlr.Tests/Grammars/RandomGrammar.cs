namespace Lexsmith.Antlr.Tests.Grammars;

/// <summary>Makes a small grammar with any of ANTLR's features, and inputs over the same few characters.</summary>
/// <param name="seed">Decides all.</param>
/// <param name="hasCode">Whether it has predicates and actions, which call the methods of <c>Witness.cs</c>, and any recursion.</param>
internal sealed class RandomGrammar(int seed, bool hasCode = false)
{
    private static readonly string[] Characters = ["a", "a", "b", "b", "c", "A", "B", "(", ")", "/", "*", "\n", "😀"];
    private static readonly string[] Atoms =
    [
        "'a'", "'a'", "'b'", "'b'", "'c'", "'ab'", "'ba'", "'aa'", "'B'", "'*'", @"'\n'", @"'\u{1F600}'", ".", ".",
        "[ab]", "[a-c]", "[A-B]", "'a'..'c'", "~'a'", @"~[b\n]", "~('a' | 'B'..'C')", @"[\p{Lu}]", @"[\P{L}]",
    ];

    private static readonly string[] Nests =
    [
        "'/*' (@ | .)*? '*/'", "'/*' (@ | .)*? '*/'", "'(*' (@ | ~'c')*? '*)'", "'/*' (@ | .)*? ('*/' | EOF)", "'/*' (. | @)*? '*/'", "'/*' (@ | .)* '*/'",
        "'(' (@ | .)*? ')'", "'(' (@ | ~[()])* ')'", "'(' (~[()/]+ | @ | '/' .)*? ')'",
    ];

    private readonly Random _random = new(seed);
    private readonly List<string> _callable = [];

    public Trial Next()
    {
        var isCombined = OneIn(4);
        var modes = Enumerable.Range(1, isCombined ? 0 : _random.Next(3)).Select(number => $"M{number}").Prepend("DEFAULT_MODE").ToArray();
        List<string> lines =
        [
            isCombined ? "grammar G;" : "lexer grammar G;",
            OneIn(4) ? "options { caseInsensitive = true; }" : "",
            isCombined ? "start : ('ab' | R0 | 'c' | 'a')* EOF;" : "tokens { X, Y }\nchannels { Notes }",
        ];
        lines.AddRange(Enumerable.Range(0, _random.Next(3)).Select(number => Rule("fragment ", $"F{number}", "")));
        var count = 0;
        foreach (var (section, mode) in modes.Concat(isCombined || !OneIn(3) ? [] : [Pick(modes)]).Index())
        {
            lines.Add(section == 0 ? "" : $"mode {mode};");
            lines.AddRange(Enumerable.Range(0, _random.Next(1, 5)).Select(_ => Rule("", $"R{count++}", Commands(modes, isCombined))));
            lines.Add(OneIn(4) ? $"R{count++} : EOF;" : "");
            lines.Add(OneIn(5) ? "" : $"R{count++} : . {Commands(modes, isCombined)};");
        }

        return new([("G.g4", string.Join('\n', lines.Where(line => line.Length > 0)))], [.. Enumerable.Range(0, 30).Select(Input)]);
    }

    private string Input(int length) => string.Concat(Enumerable.Range(0, length / 2).Select(_ => OneIn(5) ? Pick("/*", "*/", "(*", "*)") : Pick(Characters)));

    private string Rule(string modifier, string name, string commands)
    {
        var body = _random.Next(14) switch
        {
            0 => Pick(Nests).Replace("@", name, StringComparison.Ordinal),
            1 => $"{Atom(1)} {Sequence(1)} {name}{Pick("?", "??")}",
            2 => $"{Sequence(1)} ({Pick(Atoms)} | EOF)",
            3 => $"{Sequence(1)} .{Pick("*?", "+?")} {Sequence(1)}",
            4 when commands.Length == 0 && modifier.Length == 0 => $"{Pick(Atoms)}*",
            5 when hasCode => $"{Sequence(0)} ({name} | {Sequence(1)}){Pick("", "?", "*", "*?")} {Sequence(0)}",
            _ => Choice(2),
        };
        _callable.AddRange(body.Contains("EOF", StringComparison.Ordinal) || body.EndsWith('*') ? [] : [name]);
        return $"{modifier}{name} {(OneIn(12) ? "options { caseInsensitive = true; } " : "")}: {Code(5)}{body} {Code(4)}{commands};";
    }

    private string Commands(string[] modes, bool isCombined)
    {
        var token = isCombined ? Pick("", "", "skip", "channel(HIDDEN)") : Pick("", "", "", "", "skip", "more", "type(X)", "channel(HIDDEN)", "type(Y), channel(Notes)");
        var changes = Enumerable.Range(0, modes.Length == 1 ? 0 : Pick(0, 0, 1, 1, 2)).Select(_ => Pick($"pushMode({Pick(modes)})", $"pushMode({Pick(modes)})", $"mode({Pick(modes)})", "popMode"));
        return string.Join(", ", changes.Prepend(token).Where(command => command.Length > 0)) is [_, ..] commands ? "-> " + commands : "";
    }

    private string Choice(int depth) => $"({string.Join(" | ", Enumerable.Range(0, Pick(1, 1, 2, 3)).Select(_ => Sequence(depth)))})";

    /// <summary>One of its parts is not optional, since ANTLR refuses a loop over the empty text.</summary>
    private string Sequence(int depth)
    {
        var count = Pick(1, 1, 2, 2, 3);
        var needed = _random.Next(count);
        return string.Join(' ', Enumerable.Range(0, count).Select(index =>
            Code(20) + Atom(depth) + (index == needed ? Pick("", "", "", "+", "+?") : Pick("", "?", "*", "+", "??", "*?", "+?")))) + Code(8);
    }

    private string Atom(int depth) => depth > 0 && OneIn(5) ? Choice(depth - 1) : _callable.Count > 0 && OneIn(8) ? Pick([.. _callable]) : Pick(Atoms);

    private string Code(int rarity) => hasCode && OneIn(rarity) ? Pick($" {{Ask({_random.Next(3)})}}? ", $" {{Act({_random.Next(10)});}} ") : "";

    private bool OneIn(int count) => _random.Next(count) == 0;

    private T Pick<T>(params T[] items) => items[_random.Next(items.Length)];
}
