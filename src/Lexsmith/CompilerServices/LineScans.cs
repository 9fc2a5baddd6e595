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
        where TKind : struct, Enum
    {
        var (tables, keepsTrivia) = (Argument.NotNull(definition).Tables, (options & ScanOptions.KeepTrivia) != 0);
        var start = state.Start ?? new LineStart(tables, definition.InitialState, "", IsJoined: false);
        if (start.Tables != tables)
        {
            throw new ArgumentException("This state comes from another lexer.", nameof(state));
        }

        if (isLast || LineWalk.TryScan<TKind>(definition, line, start, keepsTrivia, out var next) is not { } tokens)
        {
            tokens = LineScanner<TKind>.Scan(definition, line, start, keepsTrivia, isLast, out next);
        }

        state = new ScanLineState(next);
        return tokens;
    }
}
