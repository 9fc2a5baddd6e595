using Lexsmith.Compiler.Grammars;
using Lexsmith.Compiler.Specs;

namespace Lexsmith.Compiler.Writers;

/// <summary>The enum of a lexer's kinds: the generated <c>TokenKind</c>, or the user's own. The run time knows a kind only by its number.</summary>
/// <param name="Name">As generated code refers to it.</param>
/// <param name="Members">For the user's own enum, an expression of that type for each kind, in the order of their numbers.</param>
internal sealed record KindType(string Name, EquatableList<string>? Members = null)
{
    public static KindType Generated { get; } = new("TokenKind");

    public bool IsGenerated => Members is null;

    /// <summary>The user's enum where it cannot be looked at. C# checks the members that it must have, and the run time looks for the others.</summary>
    public static KindType Unseen(string written, CompiledLexer lexer)
    {
        string name = Escape.QualifiedName(written);
        var optional = TriviaOnly(lexer.Grammar).OrderBy(number => number).ToList();
        return new(name, new(lexer.Grammar.Kinds.Select(lexer.MemberOf).Select((member, number) => optional.IndexOf(number) is >= 0 and var index
            ? $"{Names.Services}.OwnKinds.MemberOrUnused<{name}>({Escape.Literal(member)}, {Escape.Number(index)})"
            : $"{name}.{Escape.Identifier(member)}")));
    }

    /// <summary>The numbers of the kinds that a lexer gives only as trivia, which the user's enum may leave out.</summary>
    public static HashSet<int> TriviaOnly(Grammar grammar) =>
    [
        Grammar.ByteOrderMarkKind,
        .. from rule in grammar.Rules
           where rule.Kind > Grammar.ByteOrderMarkKind && rule.Kind != grammar.IndentKind && rule.Kind != grammar.DedentKind && !rule.IsMore
           group rule by rule.Kind into rules
           where rules.All(rule => rule.IsTrivia)
           select rules.Key,
    ];

    /// <summary>The expression that gives the kind with a number.</summary>
    public string FromNumber(string number) => IsGenerated ? $"(TokenKind){number}" : $"{Names.TablesClass}.Members[{number}]";

    /// <summary>The expression that gives the number of a kind that a token is to have. It throws for a spare member of the user's enum.</summary>
    public string ToNumber(string kind) => IsGenerated ? $"(int){kind}" : $"{Names.OwnKinds}.GetNumber({kind})";

    /// <summary>The expression that gives the number of a kind, or -1 for a spare member of the user's enum.</summary>
    public string Find(string kind) => IsGenerated ? $"(int){kind}" : $"{Names.OwnKinds}.Find({kind})";

    /// <summary>A kind in a doc comment. The user's enum need not have a member to link to.</summary>
    public string Mention(Kind kind) => IsGenerated ? $"<see cref=\"{Names.Of(kind)}\"/>" : $"<c>{Escape.Xml(kind.Name)}</c>";
}
