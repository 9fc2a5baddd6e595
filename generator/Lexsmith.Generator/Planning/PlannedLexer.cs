using Lexsmith.Compiler;
using Lexsmith.Compiler.Diagnostics;

namespace Lexsmith.Generator.Planning;

/// <summary>A compiled lexer that has a class and a generated file to itself.</summary>
/// <param name="Build">Where it came from.</param>
/// <param name="Compiled">What it compiled to.</param>
/// <param name="ClassName">Its class's name in metadata.</param>
/// <param name="HintName">Its generated file's name.</param>
internal sealed record PlannedLexer(LexerBuild Build, CompiledLexer Compiled, string ClassName, string HintName)
{
    public Place Place => Build.Request.Origin.Place;

    public bool IsFromFile => Build.Request.Origin.ClassName is null;

    /// <summary>Whether the class gets only tables.</summary>
    public bool IsForAntlrClass => Build.Request.Origin.AntlrClass is not null;
}
