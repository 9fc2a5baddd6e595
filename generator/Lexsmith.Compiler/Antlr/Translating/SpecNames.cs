using Lexsmith.Compiler.Antlr.Syntax;
using Lexsmith.Compiler.Binding;

namespace Lexsmith.Compiler.Antlr.Translating;

/// <summary>The names that a grammar's kinds and modes have in a spec: their own, unless those mean something else there.</summary>
internal static class SpecNames
{
    /// <summary>The kind of text that <c>more</c> has gathered when the input ends. ANTLR makes that the text of its last token.</summary>
    public const string EndKind = "EOF";

    public static string OfKind(string name) =>
        name is "EndOfInput" or "Error" or "ByteOrderMark" or "KeywordCategory" or "SymbolCategory" or "LiteralCategory" or "TriviaCategory"
        || name.StartsWith("TryGet", StringComparison.Ordinal) ? "_" + name : name;

    public static string OfMode(string name) => name == LexerRule.DefaultMode ? ModeTable.Main : name == ModeTable.Main ? "_" + name : name;
}
