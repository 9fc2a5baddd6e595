using Lexsmith.Compiler.Specs;

namespace Lexsmith.Compiler.Writers;

/// <summary>Where a lexer's code goes.</summary>
/// <param name="Namespace">The namespace; empty for the global one.</param>
/// <param name="Name">The class's own name.</param>
/// <param name="Declarations">The headers of the types around it, outermost first, then its own: <c>partial struct Outer&lt;T&gt;</c>.</param>
/// <param name="Reference">The class as an expression, from <c>global::</c>.</param>
/// <param name="NeedsSummary">Whether the generated part documents the class, because there may be no other part.</param>
internal sealed record LexerClass(string Namespace, string Name, EquatableList<string> Declarations, string Reference, bool NeedsSummary)
{
    /// <summary>The class of a <c>lexer</c> statement.</summary>
    public static LexerClass ForFile(string space, string name, bool isInternal) => new(
        space,
        name,
        new([$"{(isInternal ? "internal" : "public")} partial class {Escape.TypeName(name)}"]),
        "global::" + Escape.QualifiedName($"{space}.{name}".TrimStart('.')),
        NeedsSummary: true);
}
