using Lexsmith.Compiler.Grammars;

namespace Lexsmith.Compiler.Writers;

/// <summary>Writes <c>TokenKind</c> and <c>Mode</c>, numbered as in the grammar. Each kind's hover doc shows its rules.</summary>
internal static class EnumWriter
{
    private const int MaxRulesShown = 12;
    private const int MaxRuleLength = 400;

    public static void Write(CodeWriter code, LexerModel lexer)
    {
        if (lexer.Kinds.IsGenerated)
        {
            WriteKinds(code, lexer.Grammar);
        }

        WriteModes(code, lexer.Grammar);
    }

    private static void WriteKinds(CodeWriter code, Grammar grammar)
    {
        var rulesByKind = grammar.Rules.Where(rule => rule.Rank != RuleRank.Unmatched).ToLookup(rule => rule.Kind);
        code.Member("/// <summary>What a token is.</summary>");
        using (code.Block("public enum TokenKind"))
        {
            for (int kind = 0; kind < grammar.Kinds.Count; kind++)
            {
                string[] rules = [.. rulesByKind[kind].Select(rule => Describe(rule, grammar)).Distinct()];
                code.Gap();
                WriteSummary(code, BuiltInMeaning(grammar, kind), rules);
                code.Write(Escape.Identifier(grammar.Kinds[kind].Name) + ",");
            }
        }
    }

    private static void WriteSummary(CodeWriter code, string? meaning, string[] rules)
    {
        if (rules.Length == 0)
        {
            code.Write($"/// <summary>{meaning ?? "No rule gives this kind."}</summary>");
            return;
        }

        if (meaning is null && rules.Length == 1)
        {
            code.Write($"/// <summary>{rules[0]}</summary>");
            return;
        }

        code.Write("/// <summary>" + meaning);
        foreach (string rule in rules.Take(MaxRulesShown))
        {
            code.Write($"/// <para>{rule}</para>");
        }

        if (rules.Length > MaxRulesShown)
        {
            code.Write($"/// <para>and {Escape.Number(rules.Length - MaxRulesShown)} more</para>");
        }

        code.Write("/// </summary>");
    }

    private static string Describe(Rule rule, Grammar grammar)
    {
        string source = rule.Source.Length > MaxRuleLength ? rule.Source.Substring(0, MaxRuleLength) + "..." : rule.Source;
        string mode = rule.HomeMode == 0 ? "" : $" in mode <c>{Escape.Xml(grammar.Modes[rule.HomeMode].Name)}</c>";
        return $"<c>{Escape.Xml(source)}</c>{mode}";
    }

    private static string? BuiltInMeaning(Grammar grammar, int kind) => kind switch
    {
        Grammar.EndOfInputKind => "What a parser sees past the last token. A scan does not give it.",
        Grammar.ErrorKind => "Text that is no valid token. Its <c>ErrorMessage</c> says why.",
        Grammar.ByteOrderMarkKind => "U+FEFF at the start of the input, which is trivia.",
        _ when kind == grammar.IndentKind => "An empty token before a line that is indented deeper.",
        _ when kind == grammar.DedentKind => "An empty token for each level of indentation that ends.",
        _ => null,
    };

    private static void WriteModes(CodeWriter code, Grammar grammar)
    {
        code.Member("/// <summary>A set of rules that apply together.</summary>");
        using (code.Block("public enum Mode"))
        {
            for (int mode = 0; mode < grammar.Modes.Count; mode++)
            {
                string name = grammar.Modes[mode].Name;
                code.Member($"""
                    /// <summary>{(mode == 0 ? "The mode in which scanning starts." : $"The rules of <c>mode {Escape.Xml(name)}</c>.")}</summary>
                    {Escape.Identifier(name)},
                    """);
            }
        }
    }
}
