using Lexsmith.Compiler.Diagnostics;
using Lexsmith.Compiler.Grammars;
using Lexsmith.Compiler.Specs;

namespace Lexsmith.Compiler.Binding;

/// <summary>What the <c>lexer</c> and <c>namespace</c> statements say. A name is null if it is missing or invalid.</summary>
internal sealed record LexerHeader(string? Name, string? Namespace, bool IsInternal)
{
    /// <summary>The user's enum of <c>kinds</c>, as a C# type's name, and where it was written.</summary>
    public Argument? Kinds { get; init; }

    /// <summary>The pairs of <c>bind</c>.</summary>
    public IReadOnlyList<(Argument Kind, Argument Member)> BoundKinds { get; init; } = [];

    public bool HasVisitors { get; init; } = true;

    /// <summary>A bound file and the class's <c>[Lexer]</c> may each give options; the class's come last, and win.</summary>
    public static LexerHeader Bind(IReadOnlyList<Clause> clauses, BindingContext context)
    {
        var (lexers, space) = (OneInEachFile(Verbs.Lexer, clauses, context), OneInEachFile(Verbs.Namespace, clauses, context).FirstOrDefault());
        var name = lexers is [{ Arguments: [{ Kind: PartKind.Bare } written, ..] }, ..] && context.CheckName(written, "a class") ? written.Text : null;
        var kinds = lexers.SelectMany(lexer => lexer.FindAll(Options.Kinds)).LastOrDefault()?.Value;
        return new(name, space?.Arguments is [{ Kind: PartKind.Bare } dotted, ..] ? CheckNamespace(dotted, context) : null, lexers.Exists(lexer => lexer.Has(Options.Internal)))
        {
            Kinds = kinds is not null && context.CheckType(kinds, "Tok or My.Parser.Tok") is not null ? kinds : null,
            BoundKinds = lexers.SelectMany(lexer => lexer.FindAll(Options.Bind)).LastOrDefault() is { } bind ? PairsOf(bind, kinds is not null, context) : [],
            HasVisitors = !lexers.Exists(lexer => lexer.Has(Options.NoVisitors)),
        };
    }

    /// <summary>Reports what <c>bind</c> names that is no kind, and gives the members by the names of their kinds.</summary>
    public Dictionary<string, string> MembersByKind(Grammar grammar, BindingContext context)
    {
        var members = new Dictionary<string, string>();
        foreach (var (kind, member) in BoundKinds)
        {
            if (!grammar.Kinds.Any(each => each.Name == kind.Text))
            {
                context.ReportUnknown(SpecProblems.UnknownName, kind, "kind", grammar.Kinds.Select(each => each.Name), "Write the kind first.");
            }
            else if (members.ContainsKey(kind.Text))
            {
                context.Report(SpecProblems.DeclaredTwice, kind.Place, $"{Excerpt.Of(kind.Text)} is bound already. Remove one of the two pairs.");
            }
            else if (context.CheckName(member, "a member"))
            {
                members[kind.Text] = member.Text;
            }
        }

        return members;
    }

    private static List<(Argument, Argument)> PairsOf(GivenOption bind, bool hasEnum, BindingContext context)
    {
        var names = bind.Arguments;
        if (!hasEnum)
        {
            context.Report(SpecProblems.MisplacedOption, bind.Place, "'bind' names members of an enum, so it needs 'kinds', as in: kinds My.Tok");
        }
        else if (names.Count % 2 != 0)
        {
            context.Report(SpecProblems.WrongArguments, names[names.Count - 1].Place, "'bind' takes pairs. Write the member of your enum after this kind.");
        }

        return [.. Enumerable.Range(0, names.Count / 2).Select(pair => (names[2 * pair], names[(2 * pair) + 1]))];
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

    private static List<Clause> OneInEachFile(Verb verb, IReadOnlyList<Clause> clauses, BindingContext context)
    {
        var files = clauses.Where(clause => clause.Verb == verb).GroupBy(clause => clause.Place.Document).ToList();
        foreach (var again in files.SelectMany(file => file.Skip(1)))
        {
            context.Report(SpecProblems.DeclaredTwice, again.Place, $"A file has one '{verb}' statement. Put each lexer in a file of its own.", Fix.Remove(again.Place));
        }

        return files.ConvertAll(file => file.First());
    }
}
