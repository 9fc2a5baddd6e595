using Lexsmith.Compiler.Grammars;

namespace Lexsmith.Compiler.Writers;

/// <summary>Writes a stored token's two <c>Match</c> methods.</summary>
internal static class MatchWriter
{
    private const string Pick = "PickHandler";
    private const string SystemAlias = "SystemForHandlers";

    public static void Write(CodeWriter code, Grammar grammar)
    {
        string system = VisitorWriter.IsLarge(grammar) ? SystemAlias + "::" : "global::System.";
        WriteMatch(code, grammar, "void Match", system + "Action<Token>", otherwise: "? otherwise = null", call: "handler?.Invoke(this);");
        WriteMatch(code, grammar, "TResult Match<TResult>", system + "Func<Token, TResult>", otherwise: " otherwise", call: "return handler(this);");
    }

    /// <summary>
    /// Writes the alias by which a large lexer's handlers name their type. For each optional parameter, the C# compiler descends into the syntax
    /// of its type once for every parameter before it, so a flatter name saves much time.
    /// </summary>
    public static void WriteAlias(CodeWriter code, LexerModel lexer)
    {
        if (lexer.HasVisitors && VisitorWriter.IsLarge(lexer.Grammar))
        {
            code.Member($"using {SystemAlias} = global::System;");
        }
    }

    /// <summary>Writes the method that a large lexer's <c>Match</c> calls, into the class of the tables.</summary>
    public static void WritePick(CodeWriter code, LexerModel lexer)
    {
        if (lexer.HasVisitors && VisitorWriter.IsLarge(lexer.Grammar))
        {
            var indexes = Enumerable.Range(0, KindSwitch.MaxCases).Select(index => Escape.Number(index)).ToList();
            string parameters = string.Join(", ", indexes.Select(index => $"T? h{index} = null"));
            using (code.MemberBlock($"internal static T? {Pick}<T>(int index, {parameters})\n    where T : class => index switch", "};"))
            {
                code.Write(string.Join("\n", indexes.Select(index => $"{index} => h{index},").Append("_ => null,")));
            }
        }
    }

    private static void WriteMatch(CodeWriter code, Grammar grammar, string signature, string handler, string otherwise, string call)
    {
        var names = grammar.Kinds.Select(HandlerOf).Concat(grammar.Categories.Select(HandlerOf));
        code.Member($"""
            /// <summary>A visitor written in place: calls the handler for this token's kind, or else for its most specific category that has one, or else <c>otherwise</c>. Pass them by name.</summary>
            public {signature}(
                {handler}{otherwise},
            """);
        using (code.Block(string.Join(",\n", names.Select(name => $"    {handler}? {name} = null")) + ")"))
        {
            if (VisitorWriter.IsLarge(grammar))
            {
                WriteLargeChoice(code, grammar, handler);
            }
            else
            {
                string Handlers(Kind kind) => string.Join(" ?? ", kind.Categories.Select(category => HandlerOf(grammar.Categories[category])).Prepend(HandlerOf(kind)));
                KindSwitch.WriteExpression(code, grammar, $"{handler}? handler =", Handlers, " ?? otherwise;");
            }

            code.Write(call);
        }
    }

    // An argument costs the C# compiler far less than a case with its fall-backs.
    private static void WriteLargeChoice(CodeWriter code, Grammar grammar, string handler)
    {
        string size = Escape.Number(KindSwitch.MaxCases);
        using (code.Block($"{handler}? handler = (_token.Kind / {size}) switch", "};"))
        {
            foreach (var group in KindSwitch.Groups(grammar))
            {
                code.Write($"{Escape.Number(group.Key)} => {Names.TablesClass}.{Pick}(_token.Kind % {size}, {string.Join(", ", group.Select(kind => HandlerOf(grammar.Kinds[kind])))}),");
            }

            code.Write("_ => null,");
        }

        using (code.Block($"for (int category = -1; handler is null && (category = {Names.Definition}.GetNextCategory(_token.Kind, category)) >= 0;)"))
        using (code.Block("handler = (TokenCategory)category switch", "};"))
        {
            code.Write(string.Join("\n", grammar.Categories.Select(category => $"{Names.Of(category)} => {HandlerOf(category)},").Append("_ => null,")));
        }

        code.Member("handler ??= otherwise;");
    }

    private static string HandlerOf(Kind kind) => "on" + kind.Name;

    private static string HandlerOf(Category category) => $"on{category.Name}Category";
}
