using Lexsmith.Compiler.Grammars;

namespace Lexsmith.Compiler.Writers;

/// <summary>Writes a stored token's <c>Accept</c> and <c>Match</c>, which switch on the number of its kind.</summary>
internal static class DispatchWriter
{
    // The C# compiler's time for a switch grows with the square of its cases, so a lexer with more kinds gets a switch of switches.
    private const int MaxCases = 32;

    private static readonly string Group = $"(_token.Kind / {Escape.Number(MaxCases)})";

    public static void Write(CodeWriter code, Grammar grammar)
    {
        foreach (var form in VisitorForm.All)
        {
            WriteAccept(code, grammar, form);
        }

        WriteMatch(code, grammar, "void Match", "global::System.Action<Token>", otherwise: "? otherwise = null", call: "handler?.Invoke(this);");
        WriteMatch(code, grammar, "TResult Match<TResult>", "global::System.Func<Token, TResult>", otherwise: " otherwise", call: "return handler(this);");
    }

    private static void WriteAccept(CodeWriter code, Grammar grammar, VisitorForm form)
    {
        string visitor = "IVisitor" + form.TypeParameters;
        string more = form.HasResult ? ", " + form.TypeNames : "";
        code.Member($"""
            /// <summary>Calls the visitor's method for this token's kind.</summary>
            public {form.ReturnType} Accept{form.TypeParameters}({visitor} visitor{form.ContextParameter}) => Accept<{visitor}{more}>(ref visitor{form.ContextArgument});

            /// <summary>Calls the visitor's method for this token's kind. A struct is neither boxed nor copied.</summary>
            public {form.ReturnType} Accept<TVisitor{more}>(ref TVisitor visitor{form.ContextParameter})
            """);
        using (code.Block($"    where TVisitor : {visitor}"))
        {
            string Call(Kind kind) => $"visitor.Visit{kind.Name}(this{form.ContextArgument})";
            if (form.HasResult)
            {
                WriteSwitchExpression(code, grammar, "return", Call, ";");
                return;
            }

            WriteSwitchStatement(code, grammar, kind => $"{Call(kind)}; break;");
        }
    }

    private static void WriteMatch(CodeWriter code, Grammar grammar, string signature, string handler, string otherwise, string call)
    {
        var names = grammar.Kinds.Select(kind => "on" + kind.Name).Concat(grammar.Categories.Select(HandlerOf));
        code.Member($"""
            /// <summary>A visitor written in place: calls the handler for this token's kind, or else for its most specific category that has one, or else <c>otherwise</c>. Pass them by name.</summary>
            public {signature}(
                {handler}{otherwise},
            """);
        using (code.Block(string.Join(",\n", names.Select(name => $"    {handler}? {name} = null")) + ")"))
        {
            string Handlers(Kind kind) => string.Join(" ?? ", kind.Categories.Select(category => HandlerOf(grammar.Categories[category])).Prepend("on" + kind.Name));
            WriteSwitchExpression(code, grammar, $"{handler} handler =", Handlers, " ?? otherwise;");
            code.Write(call);
        }
    }

    private static void WriteSwitchExpression(CodeWriter code, Grammar grammar, string before, Func<Kind, string> valueOf, string after)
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

    private static void WriteSwitchStatement(CodeWriter code, Grammar grammar, Func<Kind, string> bodyOf)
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

    private static List<IGrouping<int, int>> Groups(Grammar grammar) => [.. Enumerable.Range(0, grammar.Kinds.Count).GroupBy(kind => kind / MaxCases)];

    // The last arm takes the rest, which makes the switch exhaustive.
    private static string Arm(int number, int last) => number == last ? "_" : Escape.Number(number);

    private static string HandlerOf(Category category) => $"on{category.Name}Category";
}
