using Lexsmith.Compiler.Grammars;

namespace Lexsmith.Compiler.Tables;

/// <summary>A lexer's tables, as strings of 16-bit words.</summary>
/// <param name="Automaton">What the scanner reads in place.</param>
/// <param name="Sections">The rest, in the order of their tags.</param>
internal sealed record WrittenTables(string Automaton, IReadOnlyList<TableSection> Sections)
{
    public const int Format = DfaLayout.Format;

    public string Details => string.Concat(Sections.Select(section => section.Words));
}

/// <summary>A stretch of a lexer's tables, led by its length. The title is only for people who read generated code.</summary>
internal sealed record TableSection(string Title, string Words);
