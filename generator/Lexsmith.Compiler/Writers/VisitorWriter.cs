using Lexsmith.Compiler.Grammars;

namespace Lexsmith.Compiler.Writers;

/// <summary>Writes <c>IVisitor</c> and <c>Visitor</c> in each form.</summary>
internal static class VisitorWriter
{
    /// <summary>Whether a lexer has so many kinds that its visitors are written for the sake of the build's speed, and not for the reader's.</summary>
    public static bool IsLarge(Grammar grammar) => grammar.Kinds.Count > 200;

    public static void WriteTypes(CodeWriter code, LexerModel lexer)
    {
        if (lexer.HasVisitors && IsLarge(lexer.Grammar))
        {
            code.Member("#pragma warning disable CS1591 // The method of each kind has no docs.");
        }

        foreach (var form in lexer.HasVisitors ? VisitorForm.All : [])
        {
            WriteInterface(code, lexer, form);
            WriteBaseClass(code, lexer, form);
        }
    }

    private static void WriteInterface(CodeWriter code, LexerModel lexer, VisitorForm form)
    {
        code.Member($"/// <summary>A method for each kind{form.Trait}. A new kind is a compile error in every type that implements this.</summary>");
        using (code.Block($"public interface IVisitor{form.TypeParameters}"))
        {
            foreach (var kind in lexer.Grammar.Kinds)
            {
                WriteVisit(code, lexer, kind, $"{form.ReturnType} Visit{kind.Name}(Token token{form.ContextParameter});");
            }
        }
    }

    private static void WriteBaseClass(CodeWriter code, LexerModel lexer, VisitorForm form)
    {
        string parameters = $"(Token token{form.ContextParameter})";
        string bases = "IVisitor" + form.TypeParameters;
        code.Member($"/// <summary>Methods to override{form.Trait}. A kind falls back to its categories, the most specific first, and then to <c>DefaultVisit</c>.</summary>");
        string header = $"public abstract class Visitor{form.TypeParameters} : {bases}";

        // The SDK's analyzer CA2252 compares each method of a class with each member of its interfaces, so many methods go into a base class that has none.
        if (IsLarge(lexer.Grammar))
        {
            code.Block($"public abstract class Visitor{form.TypeParameters} : {Names.VisitorMethods}{form.TypeParameters}, {bases}").Dispose();
            code.Member("""
                /// <summary>The methods of the <c>Visitor</c> of this form, which is the class to derive from. They stand apart only so that the build is faster.</summary>
                [global::System.ComponentModel.EditorBrowsable(global::System.ComponentModel.EditorBrowsableState.Never)]
                """);
            header = $"public abstract class {Names.VisitorMethods}{form.TypeParameters}";
        }

        using (code.Block(header))
        {
            code.Member($$"""
                /// <summary>Visits a token that no other method handles.</summary>
                public {{(form.HasResult ? "abstract" : "virtual")}} {{form.ReturnType}} DefaultVisit{{parameters}}{{(form.HasResult ? ";" : " { }")}}
                """);
            foreach (var category in lexer.Grammar.Categories)
            {
                code.Member($"""
                    /// <summary>Visits a token in <see cref="{Names.Of(category)}"/> that no more specific method handles.</summary>
                    public virtual {form.ReturnType} Visit{category.Name}Category{parameters} => FallBack({Names.Of(category)}, token{form.ContextArgument});
                    """);
            }

            foreach (var kind in lexer.Grammar.Kinds)
            {
                string next = kind.Categories.Count == 0 ? "DefaultVisit" : $"Visit{lexer.Grammar.Categories[kind.Categories[0]].Name}Category";
                WriteVisit(code, lexer, kind, $"public virtual {form.ReturnType} Visit{kind.Name}{parameters} => {next}(token{form.ContextArgument});");
            }

            WriteFallBack(code, lexer, form);
        }
    }

    // A large lexer's methods go without docs, which would only repeat their names and would make up a third of the file.
    private static void WriteVisit(CodeWriter code, LexerModel lexer, Kind kind, string declaration)
    {
        if (IsLarge(lexer.Grammar))
        {
            code.Write(declaration);
            return;
        }

        code.Member($"/// <summary>Visits {lexer.Kinds.Mention(kind)}.</summary>\n{declaration}");
    }

    private static void WriteFallBack(CodeWriter code, LexerModel lexer, VisitorForm form)
    {
        using (code.MemberBlock($"private {form.ReturnType} FallBack(TokenCategory unhandled, Token token{form.ContextParameter})"))
        using (code.Block($"switch ((TokenCategory){Names.Definition}.GetNextCategory({lexer.Kinds.Find("token.Kind")}, (int)unhandled))"))
        {
            foreach (var category in lexer.Grammar.Categories)
            {
                code.Write($"case {Names.Of(category)}: {form.Finish($"Visit{category.Name}Category(token{form.ContextArgument})")}");
            }

            code.Write($"default: {form.Finish($"DefaultVisit(token{form.ContextArgument})")}");
        }
    }
}
