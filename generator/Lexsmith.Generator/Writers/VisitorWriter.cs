namespace Lexsmith.Generator.Writers;

/// <summary>Writes the visitors.</summary>
internal static class VisitorWriter
{
    /// <summary>Writes members of the lexer class.</summary>
    public static void Write(CodeWriter code, LexerModel lexer)
    {
    }

    /// <summary>Writes members of a token struct.</summary>
    public static void WriteTokenMembers(CodeWriter code, LexerModel lexer, TokenShape token)
    {
    }
}
