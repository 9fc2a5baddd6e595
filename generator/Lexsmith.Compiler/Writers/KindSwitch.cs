using Lexsmith.Compiler.Grammars;

namespace Lexsmith.Compiler.Writers;

/// <summary>
/// Writes a switch on the number of a stored token's kind. The C# compiler's time for a switch grows with the square of its cases,
/// so a lexer with more than <see cref="MaxCases"/> kinds gets a switch of switches.
/// </summary>
internal static class KindSwitch
{
    public const int MaxCases = 32;

    private static readonly string Group = $"(_token.Kind / {Escape.Number(MaxCases)})";

    public static void WriteExpression(CodeWriter code, Grammar grammar, string before, Func<Kind, string> valueOf, string after)
    {
        var groups = Groups(grammar);
        using var outer = groups.Count == 1 ? null : code.Block($"{before} {Group} switch", "}" + after);
        foreach (var group in groups)
        {
            using (outer is null ? code.Block($"{before} _token.Kind switch", "}" + after) : code.Block($"{Arm(group.Key, groups[^1].Key)} => _token.Kind switch", "},"))
            {
                int last = group.Last();
                code.Write(string.Join("\n", group.Select(kind => $"{Arm(kind, last)} => {valueOf(grammar.Kinds[kind])},")));
            }
        }
    }

    public static void WriteStatement(CodeWriter code, Grammar grammar, Func<Kind, string> bodyOf)
    {
        var groups = Groups(grammar);
        using var outer = groups.Count == 1 ? null : code.Block($"switch {Group}");
        foreach (var group in groups)
        {
            using (outer is null ? code.Block("switch (_token.Kind)") : code.Block($"case {Escape.Number(group.Key)}: switch (_token.Kind)", "}\nbreak;"))
            {
                code.Write(string.Join("\n", group.Select(kind => $"case {Escape.Number(kind)}: {bodyOf(grammar.Kinds[kind])}")));
            }
        }
    }

    public static List<IGrouping<int, int>> Groups(Grammar grammar) => [.. Enumerable.Range(0, grammar.Kinds.Count).GroupBy(kind => kind / MaxCases)];

    // The last arm takes the rest, which makes the switch exhaustive.
    private static string Arm(int number, int last) => number == last ? "_" : Escape.Number(number);
}
