namespace Lexsmith.Compiler.Tables;

/// <summary>A titled stretch of a lexer's tables. The title is only for people who read generated code.</summary>
internal sealed record TableSection(string Title, byte[] Bytes);
