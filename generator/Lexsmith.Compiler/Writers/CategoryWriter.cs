using Lexsmith.Compiler.Grammars;

namespace Lexsmith.Compiler.Writers;

/// <summary>Writes <c>TokenCategory</c>, and what can be asked about a kind.</summary>
internal static class CategoryWriter
{
    private const int MaxKindsShown = 12;

    public static void WriteEnum(CodeWriter code, Grammar grammar)
    {
        var members = grammar.Kinds.SelectMany(kind => kind.Categories, (kind, category) => (kind.Name, category)).ToLookup(each => each.category, each => each.Name);
        using (code.MemberBlock("/// <summary>A group of kinds. A kind may be in any number of them.</summary>\npublic enum TokenCategory"))
        {
            for (int category = 0; category < grammar.Categories.Count; category++)
            {
                var (name, parent) = grammar.Categories[category];
                string[] shown = [.. members[category].Take(MaxKindsShown + 1).Select((kind, index) => index < MaxKindsShown ? $"<c>{Escape.Xml(kind)}</c>" : "and more")];
                string within = parent < 0 ? "" : $" It is a part of <c>{Escape.Xml(grammar.Categories[parent].Name)}</c>.";
                code.Member($"""
                    /// <summary>{(shown.Length == 0 ? "No kind is in it." : $"Holds {string.Join(", ", shown)}.")}{within}</summary>
                    {Escape.Identifier(name)},
                    """);
            }
        }
    }

    public static void WriteMethods(CodeWriter code, KindType kinds)
    {
        // A spare member of the user's enum is no kind, but a parser may well ask about it.
        string IfKind(string answer, string otherwise) => kinds.IsGenerated ? answer : $"{kinds.Find("kind")} < 0 ? {otherwise} : {answer}";

        string number = kinds.Find("kind");
        code.Member($$"""
            /// <summary>A kind's name in messages: its text in quotes if it has just one, and otherwise its name as words.</summary>
            public static string GetDisplayName({{kinds.Name}} kind) => {{IfKind($"{Names.Definition}.GetDisplayName({number})", "kind.ToString()")}};

            /// <summary>Whether a kind is in a category, or in one below it. It takes constant time.</summary>
            public static bool IsIn({{kinds.Name}} kind, TokenCategory category) => {{IfKind($"{Names.Definition}.IsIn({number}, (int)category)", "false")}};

            /// <summary>The categories that a kind is in, in the order in which a visitor falls back to them.</summary>
            public static global::System.Collections.Generic.IReadOnlyList<TokenCategory> GetCategories({{kinds.Name}} kind)
            {
                global::System.Collections.Generic.List<TokenCategory> categories = new();
                for (int next = -1; (next = {{IfKind($"{Names.Definition}.GetNextCategory({number}, next)", "-1")}}) >= 0;)
                {
                    categories.Add((TokenCategory)next);
                }

                return categories;
            }
            """);
    }

    /// <summary>Writes members of a token struct.</summary>
    public static void WriteTokenMembers(CodeWriter code, Grammar grammar)
    {
        code.Member($"""
            /// <summary>The categories that its kind is in.</summary>
            public global::System.Collections.Generic.IReadOnlyList<TokenCategory> Categories => GetCategories(Kind);

            /// <summary>Whether its kind is in a category.</summary>
            public bool Is(TokenCategory category) => {Names.Definition}.IsIn(_token.Kind, (int)category);

            /// <summary>Whether a scan leaves it out unless it is asked to keep trivia, or its kind is in <see cref="TokenCategory.Trivia"/>.</summary>
            public bool IsTrivia => _token.IsTrivia || Is(TokenCategory.Trivia);
            """);
        foreach (var category in grammar.Categories.Where((_, number) => number != Grammar.TriviaCategory))
        {
            code.Member($"""
                /// <summary>Whether its kind is in <see cref="{Names.Of(category)}"/>.</summary>
                public bool Is{category.Name} => Is({Names.Of(category)});
                """);
        }
    }
}
