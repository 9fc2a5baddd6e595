using Lexsmith.Compiler.Diagnostics;
using Lexsmith.Compiler.Specs;

namespace Lexsmith.Compiler.Binding;

/// <summary>What the <c>lexer</c> and <c>namespace</c> statements say. A name is null if it is missing or invalid.</summary>
internal sealed record LexerHeader(string? Name, string? Namespace, bool IsInternal)
{
    public static LexerHeader Bind(IReadOnlyList<Clause> clauses, BindingContext context)
    {
        var (lexer, space) = (FindOnly("lexer", clauses, context), FindOnly("namespace", clauses, context));
        var name = lexer?.Arguments is [{ Kind: PartKind.Bare } written, ..] && context.CheckName(written, "a class") ? written.Text : null;
        return new(name, space?.Arguments is [{ Kind: PartKind.Bare } dotted, ..] ? CheckNamespace(dotted, context) : null, lexer?.Has("internal") ?? false);
    }

    private static string? CheckNamespace(Argument name, BindingContext context)
    {
        if (!Identifier.IsQualified(name.Text))
        {
            context.Report(SpecProblems.InvalidName, name.Place, $"{Excerpt.Of(name.Text)} cannot name a namespace. Write C# identifiers with dots between them, as in Demo.Parsing.");
            return null;
        }

        return name.Text;
    }

    private static Clause? FindOnly(string verb, IReadOnlyList<Clause> clauses, BindingContext context)
    {
        var found = clauses.Where(clause => clause.Verb.Name == verb).ToList();
        foreach (var again in found.Skip(1))
        {
            context.Report(SpecProblems.DeclaredTwice, again.Place, $"A file has one '{verb}' statement. Put each lexer in a file of its own.");
        }

        return found.FirstOrDefault();
    }
}
