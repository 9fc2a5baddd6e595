using Lexsmith.Compiler.Antlr.Classes;
using Lexsmith.Compiler.Diagnostics;
using Lexsmith.Compiler.Specs;

namespace Lexsmith.Generator.Planning;

/// <summary>What asks for a lexer: a file with a <c>lexer</c> statement, or a class with <c>[Lexer]</c>.</summary>
/// <param name="Document">The file, or the class's attributes.</param>
/// <param name="ClassName">For a class, its name in metadata: <c>Demo.Outer`1+CalcLexer</c>.</param>
/// <param name="BoundPath">The argument of <c>[Lexer("calc.tokens")]</c>.</param>
internal sealed record LexerOrigin(SpecDocument Document, string? ClassName = null, string? BoundPath = null)
{
    /// <summary>In the attributes of a class, the part of the whole document that is the argument of <c>[Lexer]</c>.</summary>
    public const int BoundPathPart = 1;

    /// <summary>For a class that derives from <c>LexsmithLexer</c>: the part that ANTLR has generated.</summary>
    public GeneratedClass? AntlrClass { get; init; }

    /// <summary>Why nothing can be generated for a class that is partly ANTLR's.</summary>
    public string? Obstacle { get; init; }

    /// <summary>Where the lexer is named.</summary>
    public Place Place => new(Document.Path, ClassName is null ? Document.Statements.ToList().FindIndex(each => each.Is(Verbs.Lexer)) : -1, ClassName is null ? 1 : -1);
}
