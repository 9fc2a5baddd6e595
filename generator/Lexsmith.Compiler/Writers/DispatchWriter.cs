using Lexsmith.Compiler.Grammars;

namespace Lexsmith.Compiler.Writers;

/// <summary>Writes a stored token's <c>Accept</c> and <c>Match</c>.</summary>
internal static class DispatchWriter
{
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
        using (code.Block("switch (_token.Kind)"))
        {
            for (int kind = 1; kind < grammar.Kinds.Count; kind++)
            {
                code.Write($"case {Escape.Number(kind)}: {form.Finish($"visitor.Visit{grammar.Kinds[kind].Name}(this{form.ContextArgument})")}");
            }

            code.Write($"default: {form.Finish($"visitor.VisitEndOfInput(this{form.ContextArgument})")}");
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
            using (code.Block($"{handler}? handler = _token.Kind switch", "} ?? otherwise;"))
            {
                foreach (var (kind, number) in grammar.Kinds.Select((kind, number) => (kind, number)))
                {
                    code.Write($"{Escape.Number(number)} => {string.Join(" ?? ", kind.Categories.Select(category => HandlerOf(grammar.Categories[category])).Prepend("on" + kind.Name))},");
                }

                code.Write("_ => null,");
            }

            code.Write(call);
        }
    }

    private static string HandlerOf(Category category) => $"on{category.Name}Category";
}
