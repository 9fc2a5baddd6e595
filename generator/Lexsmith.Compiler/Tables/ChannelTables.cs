using Lexsmith.Compiler.Grammars;

namespace Lexsmith.Compiler.Tables;

/// <summary>Writes the section with ANTLR's token numbers and channels; nothing for a lexer that needs none.</summary>
internal static class ChannelTables
{
    public static void Write(SectionWriter writer, Grammar grammar)
    {
        if (grammar.TokenNumbers.Count > 0 || grammar.Rules.Any(rule => rule.Channel > 0))
        {
            writer.Number(grammar.TokenNumbers.Count);
            writer.List(grammar.Kinds, kind => writer.Number(grammar.TokenNumbers.TryGetValue(kind.Name, out var number) ? number : 0));
            writer.List(grammar.Rules, rule => writer.Number(rule.Channel));
        }
    }
}
