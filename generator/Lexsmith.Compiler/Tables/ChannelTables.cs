using Lexsmith.Compiler.Grammars;

namespace Lexsmith.Compiler.Tables;

/// <summary>Writes the extension for the channels of rules; nothing for a lexer that needs none.</summary>
internal static class ChannelTables
{
    public static void Write(SectionWriter writer, Grammar grammar)
    {
    }
}
