using Lexsmith;

namespace Kept.V2_0
{
    internal enum Tok
    {
        EndOfFile,
        Unknown,
        Name,
        Equal,
        String,
        Text,
        Whitespace,
        Comment,
    }

    [Lexer(NoVisitors = true, Kinds = typeof(Tok), Bind = new[] { "EndOfInput", "EndOfFile", "Error", "Unknown", "Word", "Name" })]
    [Word("[a-z]"), Quote("'", Multiline = true, Decode = "Indented"), Margin("Indented", "[ ]", Trimmed = true)]
    internal static partial class Notes
    {
    }
}
