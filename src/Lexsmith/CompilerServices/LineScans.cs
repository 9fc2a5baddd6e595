using System.ComponentModel;
using Lexsmith.Scanning.Lines;
using Lexsmith.Text;

namespace Lexsmith.CompilerServices;

/// <summary>What a lexer's <c>ScanLine</c> calls. For generated code only.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public static class LineScans
{
    /// <summary>Scans a line from a state, and moves the state on to the next line.</summary>
    /// <exception cref="ArgumentException">The state comes from another lexer.</exception>
    public static LineToken<TKind>[] Scan<TKind>(LexerDefinition definition, ReadOnlySpan<char> line, ref ScanLineState state, ScanOptions options, bool isLast)
        where TKind : struct, Enum => LineScanner<TKind>.Scan(Argument.NotNull(definition), line, ref state, options, isLast);
}
