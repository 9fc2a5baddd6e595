using Lexsmith.Compiler.Diagnostics;

namespace Lexsmith.Compiler.Specs;

/// <summary>
/// A <c>.tokens</c> file, or the attributes of a class, as plain values without locations. Nothing in it has been validated
/// beyond its syntax: the binder does that, for both forms alike.
/// </summary>
/// <param name="Path">What <see cref="Place.Document"/> calls it.</param>
/// <param name="Statements">Indexed by <see cref="Place.Statement"/>.</param>
internal sealed record SpecDocument(string Path, EquatableList<Statement> Statements)
{
    public DocumentKind Kind { get; init; }

    /// <summary>For a <c>.g4</c> file: its grammar. Its statements are then only its imports.</summary>
    public Antlr.Syntax.GrammarFile? Antlr { get; init; }

    /// <summary>What was found while reading it. A compile reports these along with its own.</summary>
    public EquatableList<SpecDiagnostic> SyntaxDiagnostics { get; init; } = EquatableList<SpecDiagnostic>.Empty;

    /// <summary>Whether it has a <c>lexer</c> statement, and so generates a class by itself.</summary>
    public bool DeclaresLexer => Statements.Any(statement => statement.Is(Verbs.Lexer));
}

internal enum DocumentKind
{
    File,

    /// <summary>The attributes of a class.</summary>
    Attributes,

    /// <summary>A spec that ships inside the compiler.</summary>
    ReadyMade,

    /// <summary>A vocabulary file of ANTLR's, which has the same extension. It has no statements.</summary>
    AntlrVocabulary,
}
