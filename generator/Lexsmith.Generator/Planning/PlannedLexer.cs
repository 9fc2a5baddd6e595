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

    /// <summary>Whether its project embeds the run time. The lexer's members give out the run time's types, which are internal then.</summary>
    public bool IsEmbedded { get; init; }

    /// <summary>Whether the class of a file is internal, where no part in C# says otherwise.</summary>
    public bool IsInternal => IsEmbedded || Compiled.IsInternal;
}
