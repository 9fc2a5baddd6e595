namespace Lexsmith.Generator.Writers;

/// <summary>Writes the stored <c>Token</c>, and the methods that give it.</summary>
internal static class StoredTokenWriter
{
    /// <summary>Writes members of the lexer class. Inside <c>Token</c>, call <see cref="LexerWriter.WriteTokenMembers"/>.</summary>
    public static void Write(CodeWriter code, LexerModel lexer)
    {
    }
}
