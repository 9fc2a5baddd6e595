using System.Runtime.CompilerServices;
using Lexsmith.Scanning;
using Lexsmith.Tokens;

namespace Lexsmith.Reading;

/// <summary>All about where a reader stands. A mark is a copy of it.</summary>
internal struct ReaderPlace
{
    public const int MaxPushBack = 16;

    public QueuePlace Tokens;

    /// <summary>The last token taken, as of when <see cref="PinnedAt"/> tokens had been. After that it is found in the queue.</summary>
    public StoredToken Pinned;

    public long PinnedAt;

    public bool IsPastEnd;

    /// <summary>The last time that the parser stepped in.</summary>
    public Turn? Turn;

    /// <summary>The turn, if no token has been taken since.</summary>
    public readonly Turn? OpenTurn => Turn?.Taken == Tokens.Taken ? Turn : null;

    /// <summary>The first position whose text is needed to go on from here, and to push back as far as stays after a limit.</summary>
    public readonly long FirstNeeded(long limit)
    {
        var first = Tokens.Origin.Position;
        for (var turn = Turn; turn is { Before.Value: var before } && turn.Taken >= Tokens.Taken - MaxPushBack
            && before.Tokens.Origin.Position >= limit; turn = before.Turn)
        {
            first = Math.Min(first, before.Tokens.Origin.Position);
        }

        return first;
    }

    /// <summary>Lets go of the turns that no push back can reach.</summary>
    public readonly void ForgetOldTurns()
    {
        for (var turn = Turn; turn?.Before is { } before; turn = before.Value.Turn)
        {
            // One stays as a wall, since the tokens before it are not those that were taken.
            before.Value.Turn = before.Value.Turn is { } older && turn.Taken < Tokens.Taken - MaxPushBack ? older with { Before = null } : before.Value.Turn;
        }
    }
}

/// <summary>A place where the parser set the mode or the callbacks' state, skipped trivia or read raw text. Pushing back undoes it.</summary>
/// <param name="Taken">How many tokens had been taken.</param>
/// <param name="Current">The last of them.</param>
/// <param name="Position">The reader's position afterwards.</param>
/// <param name="Before">Where the reader stood before; null after a raw read, over which nothing is pushed back.</param>
internal sealed record Turn(long Taken, StoredToken Current, long Position, StrongBox<ReaderPlace>? Before);
