namespace Lexsmith.Generator.Writers;

/// <summary>Where a lexer's code goes.</summary>
/// <param name="Namespace">The namespace; empty for the global one.</param>
/// <param name="Name">The class's own name.</param>
/// <param name="Declarations">The headers of the types around it, outermost first, then its own: <c>partial struct Outer&lt;T&gt;</c>.</param>
internal sealed record LexerClass(string Namespace, string Name, IReadOnlyList<string> Declarations);
