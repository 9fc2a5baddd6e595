using System.Runtime.CompilerServices;
using Lexsmith.Buffers;
using Lexsmith.Context;
using Lexsmith.Text;

namespace Lexsmith.Lists;

/// <summary>A stretch of a list's text with its tokens. It does not know where in the text it is, so the lists before and after an edit can share it.</summary>
/// <param name="buffer">Holds its text, and other text around it.</param>
/// <param name="first">Where in the buffer it begins.</param>
/// <param name="end">Where in the buffer it ends.</param>
/// <param name="tokens">Its tokens.</param>
/// <param name="state">The scanner's state at its start.</param>
/// <param name="lookahead">How far past its end the scanner had looked when it got there.</param>
internal sealed class TokenChunk(ReadOnlyMemory<char> buffer, int first, int end, TokenArrays tokens, ScanState state, int lookahead)
{
    public readonly TokenArrays Tokens = tokens;

    // Boxed, so that another thread sees all of it or nothing.
    private StrongBox<LineSummary>? _lines;

    public ReadOnlyMemory<char> Buffer => buffer;

    public int First => first;

    public int End => end;

    public ScanState State => state;

    /// <summary>The scanner's state at its end.</summary>
    public required ScanState EndState { get; init; }

    public int Lookahead => lookahead;

    public ReadOnlySpan<char> Text => buffer.Span[first..end];

    public LineSummary Lines => (_lines ??= new StrongBox<LineSummary>(LineSummary.Of(Text))).Value;
}
