using Lexsmith.Compiler.Grammars;

namespace Lexsmith.Compiler.Tables;

/// <summary>Writes the extension for how values are read; nothing for a lexer that needs none.</summary>
internal static class ValueTables
{
    public static void Write(SectionWriter writer, Grammar grammar)
    {
    }
}
