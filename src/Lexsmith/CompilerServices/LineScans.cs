using System.ComponentModel;
using Lexsmith.Lines;
using Lexsmith.Scanning;
using Lexsmith.Text;

namespace Lexsmith.CompilerServices;

/// <summary>What a lexer's <c>ScanLine</c> calls. For generated code only.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public static class LineScans
{
    /// <summary>Scans a line from a state, and moves the state on to the next line.</summary>
    /// <exception cref="ArgumentException">The state comes from another lexer.</exception>
    public static LineToken<TKind>[] Scan<TKind>(
        LexerDefinition definition, ReadOnlySpan<char> line, ref ScanLineState state, ScanOptions options, bool isLast, object? callbackState = null)
        where TKind : struct, Enum
    {
        var start = state.Start;
        if (start is not null && start.Tables != Argument.NotNull(definition).Tables)
        {
            throw new ArgumentException("This state comes from another lexer.", nameof(state));
        }

        var queue = QueuePool.Rent(definition, options, start is null ? callbackState : null);
        var pieces = LineScanner.Scan<TKind>(queue, line, ref start, isLast);
        QueuePool.Return(queue);
        state = new ScanLineState(start);
        return pieces;
    }
}
