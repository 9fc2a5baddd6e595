namespace Lexsmith.Compiler.Grammars;

/// <summary>A spec with its imports, removals, inheritance and names resolved. Kinds, modes and rules refer to each other by index.</summary>
/// <param name="Kinds">Starts with <c>EndOfInput</c>, <c>Error</c> and <c>ByteOrderMark</c>.</param>
/// <param name="Categories">Starts with <c>Keyword</c>, <c>Symbol</c>, <c>Literal</c> and <c>Trivia</c>.</param>
/// <param name="Modes">Starts with <c>Main</c>.</param>
/// <param name="Rules">Starts with the <see cref="RuleRank.Unmatched"/> rule, which ends every mode.</param>
/// <param name="Callbacks">The method names of the <c>call</c> options, each once.</param>
internal sealed partial record Grammar(
    IReadOnlyList<Kind> Kinds,
    IReadOnlyList<Category> Categories,
    IReadOnlyList<Mode> Modes,
    IReadOnlyList<Rule> Rules,
    IReadOnlyList<string> Callbacks)
{
    public const int EndOfInputKind = 0;
    public const int ErrorKind = 1;
    public const int ByteOrderMarkKind = 2;

    public const int KeywordCategory = 0;
    public const int SymbolCategory = 1;
    public const int LiteralCategory = 2;
    public const int TriviaCategory = 3;

    /// <summary>The kind of <c>Indent</c>, or -1 if no mode has <c>indent</c>.</summary>
    public int IndentKind { get; init; } = -1;

    /// <summary>The kind of <c>Dedent</c>, or -1 if no mode has <c>indent</c>.</summary>
    public int DedentKind { get; init; } = -1;
}

/// <summary>A member of the generated <c>TokenKind</c>.</summary>
/// <param name="Name">A C# identifier, though perhaps a keyword.</param>
/// <param name="DisplayName">Its name in messages: <c>'=='</c>, <c>number</c>.</param>
/// <param name="Categories">The categories that it is in, with their ancestors, in the order in which a visitor falls back to them.</param>
internal sealed record Kind(string Name, string DisplayName, IReadOnlyList<int> Categories);

/// <summary>A group of kinds. <paramref name="Parent"/> is -1 if it has none.</summary>
internal sealed record Category(string Name, int Parent);

/// <summary>A set of rules that apply together.</summary>
/// <param name="Name">A C# identifier, though perhaps a keyword.</param>
/// <param name="Rules">Its own rules, then the inherited ones. Among rules of one rank, the earlier wins.</param>
/// <param name="HasIndent">Whether its line ends start lines for <c>indent</c>.</param>
/// <param name="UnclosedMessage">The error for input that ends inside it.</param>
internal sealed record Mode(string Name, IReadOnlyList<int> Rules, bool HasIndent, string? UnclosedMessage);
