using System.Runtime.CompilerServices;
using Lexsmith.Context;

namespace Lexsmith.Scanning;

/// <summary>
/// A parser's place among the tokens, for cursors and readers alike. It is a value that stays good whatever happens to its queue:
/// if that no longer holds the place, the tokens are scanned again from <see cref="Origin"/>, which is never far behind.
/// </summary>
internal struct QueuePlace
{
    public TokenQueue Queue;

    /// <summary>The ticket of the next token.</summary>
    public long Next;

    public ScanPoint Origin;

    /// <summary>What <see cref="Next"/> has risen by other than for tokens taken.</summary>
    public long Skew;

    public readonly long Taken => Next - Skew;

    public readonly bool IsHeld
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => (ulong)(Next - Queue.First) <= (uint)Queue.Count;
    }

    /// <summary>Has a queue that serves this input scan from the origin.</summary>
    public void MoveTo(TokenQueue queue)
    {
        queue.Restart(Origin.State, Origin.Position, Next - Origin.Ticket);
        Follow(queue);
    }

    /// <summary>Takes the tickets of a queue that has just been restarted from the origin.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Follow(TokenQueue queue)
    {
        Queue = queue;
        Next += queue.First - Origin.Ticket;
        Skew += queue.First - Origin.Ticket;
        Origin.Ticket = queue.First;
    }

    /// <summary>Drops the tokens ahead, and puts the scanner at a position. The caller changes its state, and then calls <see cref="Steer"/>.</summary>
    public readonly Scanner StepIn(in ScanState state, long position)
    {
        Queue.Restart(state, position, tokensToPass: 0);
        return Queue.Scanner;
    }

    /// <summary>Goes on from where <see cref="StepIn"/> has put the scanner.</summary>
    public void Steer()
    {
        Origin.State = Queue.Scanner.State;
        Origin.Position = Queue.Frontier;
        Origin.Ticket = Next;
        Follow(Queue);
    }

    /// <summary>The scanner's state at the parser's position. The queue must hold the tokens up to there.</summary>
    /// <param name="text">The input so far.</param>
    /// <param name="isFinal">Whether the input ends with the text.</param>
    /// <param name="position">The end of the last token taken or text read.</param>
    /// <param name="isPastEnd">Whether the parser has taken the <c>EndOfInput</c>.</param>
    public readonly ref readonly ScanState StateAt<TUnit>(ReadOnlySpan<TUnit> text, bool isFinal, long position, bool isPastEnd)
        where TUnit : unmanaged =>
            ref isPastEnd && !Queue.Fill(text, isFinal, Next, Next) ? ref Queue.Scanner.State : ref Queue.StateAt(text, isFinal, Next, position, in Origin);

    /// <summary>Passes the trivia before the next token, as far as the text tells. No state changes, so the tokens ahead stay.</summary>
    /// <param name="text">The input so far.</param>
    /// <param name="isFinal">Whether the input ends with the text.</param>
    /// <param name="position">Becomes the end of the trivia that is known.</param>
    /// <returns>False if there may be more trivia.</returns>
    public bool SkipTrivia<TUnit>(ReadOnlySpan<TUnit> text, bool isFinal, out long position)
        where TUnit : unmanaged
    {
        for (var queue = Queue; Next < queue.End || queue.Fill(text, isFinal, Next, Next, onlyTrivia: true); Next++, Skew++)
        {
            if (queue.Scanner.Tables.Outcomes.Kept.Contains(queue.Codes[Next - queue.First]))
            {
                position = queue.Scanner.Matcher.Origin + queue.Starts[Next - queue.First];
                return true;
            }
        }

        position = Queue.Frontier;
        return Queue.Scanner.IsFinished || Queue.IsInKeptToken;
    }
}
