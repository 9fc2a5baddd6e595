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

    /// <summary>The expression that gives the kind with a number.</summary>
    public string FromNumber(string number) => IsGenerated ? $"(TokenKind){number}" : $"{Names.OwnKinds}[{number}]";

    /// <summary>The expression that gives the number of a kind that a token is to have. It throws for a spare member of the user's enum.</summary>
    public string ToNumber(string kind) => IsGenerated ? $"(int){kind}" : $"{Names.OwnKinds}.GetNumber({kind})";

    /// <summary>A kind in a doc comment. The user's enum need not have a member to link to.</summary>
    public string Mention(Kind kind) => IsGenerated ? $"<see cref=\"{Names.Of(kind)}\"/>" : $"<c>{Escape.Xml(kind.Name)}</c>";
}
