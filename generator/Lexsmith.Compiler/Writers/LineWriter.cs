namespace Lexsmith.Compiler.Writers;

/// <summary>Writes <c>ScanLine</c>.</summary>
internal static class LineWriter
{
    private const string Parameters = $"ref {Names.Runtime}.ScanLineState state, {Names.Runtime}.ScanOptions options = default, bool isLast = false";

    public static void WriteMethods(CodeWriter code, LexerModel lexer)
    {
        var first = lexer.FirstState;
        string result = $"{Names.Runtime}.LineToken<{lexer.Kinds.Name}>[]";
        code.Member($"""
            /// <summary>Scans one line, as an editor does. A token that spans lines comes in pieces, one for each.</summary>
            /// <param name="line">The line, with or without its line end.</param>
            /// <param name="state">The state that the line before left, or <c>default</c> for the first. It becomes the state for the next line.</param>
            /// <param name="options">Whether trivia is kept.</param>
            /// <param name="isLast">Whether the input ends with this line, so that what is still open is an error.</param>{first.Doc}
            public static {result} ScanLine(string line, {Parameters}{first.Parameter}) =>
                ScanLine(global::System.MemoryExtensions.AsSpan(line ?? throw new global::System.ArgumentNullException("line")), ref state, options, isLast{first.Argument});

            /// <inheritdoc cref="ScanLine(string, ref {Names.Runtime}.ScanLineState, {Names.Runtime}.ScanOptions, bool{(first.Parameter.Length == 0 ? "" : ", object")})"/>
            public static {result} ScanLine(global::System.ReadOnlySpan<char> line, {Parameters}{first.Parameter}) =>
                {Names.Services}.LineScans.Scan<{lexer.Kinds.Name}>({Names.Definition}, line, ref state, options, isLast{first.Argument});
            """);
    }
}
