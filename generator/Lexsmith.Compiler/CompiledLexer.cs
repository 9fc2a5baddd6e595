using Lexsmith.Compiler.Automata;
using Lexsmith.Compiler.Binding;
using Lexsmith.Compiler.Diagnostics;
using Lexsmith.Compiler.Grammars;
using Lexsmith.Compiler.Tables;

namespace Lexsmith.Compiler;

/// <summary>What a spec compiles to.</summary>
/// <param name="Name">The name that its <c>lexer</c> statement gives, if that is a C# identifier; it may be a C# keyword.</param>
/// <param name="Namespace">The name that its <c>namespace</c> statement gives, likewise.</param>
/// <param name="IsInternal">Whether the class is internal.</param>
/// <param name="Grammar">After errors it still has every kind, category, mode and callback that could be named.</param>
/// <param name="Automaton">Null after errors.</param>
/// <param name="Tables">Null after errors.</param>
/// <param name="Diagnostics">In the order of the documents and their statements. None is placed in a ready-made spec.</param>
internal sealed record CompiledLexer(
    string? Name,
    string? Namespace,
    bool IsInternal,
    Grammar Grammar,
    Automaton? Automaton,
    WrittenTables? Tables,
    IReadOnlyList<SpecDiagnostic> Diagnostics)
{
    /// <summary>The user's enum that <c>kinds</c> names, as a C# type's name, and where it was written.</summary>
    public Argument? KindType { get; init; }

    /// <summary>The members of that enum that <c>bind</c> names, by the names of their kinds.</summary>
    public Dictionary<string, string> BoundMembers { get; init; } = [];

    /// <summary>False with <c>novisitors</c>.</summary>
    public bool HasVisitors { get; init; } = true;

    public bool HasErrors => Diagnostics.Any(diagnostic => diagnostic.Problem.IsError);

    /// <summary>The name of the member of the user's enum that stands for a kind.</summary>
    public string MemberOf(Kind kind) => BoundMembers.TryGetValue(kind.Name, out var member) ? member : kind.Name;
}
