using Lexsmith.Buffers;
using Lexsmith.CompilerServices;
using Lexsmith.Context;
using Lexsmith.Tokens;

namespace Lexsmith.Reading;

/// <summary>
/// Tokens that a reader scanned together, as a link in a chain. A stored token holds only the block, so it does not keep the chain alive.
/// A parser that changes the mode or reads raw text branches off with a <em>restart</em>: an empty batch that ends where scanning is to go on.
/// Batches are never cut short, so going back to a place undoes every restart since.
/// </summary>
/// <param name="block">Holds the tokens. A restart has that of the last token taken; the batch that a reader begins in has none.</param>
/// <param name="start">Where the scan of the tokens began.</param>
/// <param name="end">Where it stopped.</param>
/// <param name="previous">Where the reader stood before the first of them.</param>
internal sealed class TokenBatch(TokenBlock? block, ScanPoint start, ScanPoint end, ReaderPlace? previous)
{
    /// <summary>The <see cref="ScanAhead"/> of a reader that has not restarted for a while: as far as the starts of a block's tokens fit their entries.</summary>
    public const int MostScanAhead = TokenEntry.StartLimit;

    public TokenBlock? Block => block;

    /// <summary>The index in the block of the first token.</summary>
    public int First { get; init; }

    /// <summary>The index in the block of the last token; one less than <see cref="First"/> if there is none.</summary>
    public required int Last { get; init; }

    public ScanPoint Start => start;

    public ScanPoint End { get; } = end;

    /// <summary>Where the scan for the next batch begins: the end, moved past any trivia that has been scanned and left out since.</summary>
    public ScanPoint Resume { get; set; } = end;

    /// <summary>How many units to scan for the next batch. It is 1 after a restart and then grows by a factor, so the work that the next restart throws away is in proportion to the work used.</summary>
    public int ScanAhead { get; init; } = MostScanAhead;

    /// <summary>The batch that follows, once it has been scanned.</summary>
    public TokenBatch? Next { get; set; }

    /// <summary>The mode after each token, once a parser has asked for one. It ends with the last token's, and may begin before the first's.</summary>
    public int[]? Modes { get; set; }

    /// <summary>What the tokens do not show, in order and counted from the block's offset. Null for those of a list, until a parser needs it.</summary>
    public HiddenEffect[]? Effects { get; set; }

    /// <summary>The last place at which the scanner's state has been worked out.</summary>
    public BatchPoint Tracked { get; set; }

    /// <summary>The place after which a restart has dropped tokens that may yet be taken back.</summary>
    public ReaderPlace? Dropped { get; init; }

    /// <summary>Null once the reader has let go of what came before.</summary>
    public ReaderPlace? Previous { get; set; } = previous;

    /// <summary>How many tokens were taken before this batch's first.</summary>
    public long TokensBefore { get; init; } = previous?.TokensTaken ?? 0;

    /// <summary>The chunk of a token list that follows, or -1 if what follows has to be scanned.</summary>
    public int NextChunk { get; init; } = -1;

    /// <summary>Whether it holds just the <c>EndOfInput</c> token.</summary>
    public bool IsEndOfInput { get; init; }

    public bool IsEmpty => Last < First;

    /// <summary>Whether it is a restart that a raw read led to, so that there is no token to push back.</summary>
    public bool IsAfterRawRead { get; init; }

    /// <summary>Whether its scan reached the end of input at a position.</summary>
    public bool EndsInputAt(long position) => position == End.Position && End.State.Stage > ScanStage.Running;

    /// <summary>The <see cref="Effects"/> after one index in the block's text and up to another.</summary>
    public ReadOnlySpan<HiddenEffect> EffectsBetween(int start, int end) =>
        Effects is [] ? default : Effects.AsSpan()[HiddenEffect.CountUpTo(Effects, start)..HiddenEffect.CountUpTo(Effects, end)];
}

/// <summary>Where a reader stands: at the last token taken, or at a restart after it.</summary>
internal readonly record struct ReaderPlace(TokenBatch Batch, int Index)
{
    public StoredToken Token => new(Batch.Block, Index);

    public long Position => Batch.IsEmpty ? Batch.End.Position : Token.End;

    public long TokensTaken => Batch.TokensBefore + Index - Batch.First + 1;

    /// <summary>The place before the last token was taken, if there is a way back to it.</summary>
    public ReaderPlace? Before =>
        Index > Batch.First ? new ReaderPlace(Batch, Index - 1)
        : !Batch.IsEmpty ? Batch.Previous
        : Batch.IsAfterRawRead ? null
        : Batch.Previous?.Before;

    /// <summary>From this place on in its batch, that of the last token which starts before a position.</summary>
    public ReaderPlace LastBefore(long position)
    {
        var (index, last, entries, start) = (Index, Batch.Last, Batch.Block!.Entries, position - Batch.Block.Offset);
        while (index < last && entries.StartAt(index + 1) < start)
        {
            index++;
        }

        return this with { Index = index };
    }

    /// <summary>The place with the same last token, from which scanning goes on at a point.</summary>
    public ReaderPlace Restart(ScanPoint point, RestartCause cause)
    {
        var restart = new TokenBatch(Batch.Block, point, point, Batch.IsEmpty ? Batch.Previous : this)
        {
            First = Index + 1,
            Last = Index,
            TokensBefore = TokensTaken,
            ScanAhead = 1,
            Dropped = cause == RestartCause.NewCallbackState ? null : Batch.Dropped ?? (Batch.IsEmpty ? null : this),
            IsEndOfInput = Batch.IsEndOfInput,
            IsAfterRawRead = cause == RestartCause.RawRead || Batch.IsAfterRawRead,
        };
        return new ReaderPlace(restart, Index);
    }
}

/// <summary>A position between tokens, with all that a scanner needs to go on from there.</summary>
internal readonly record struct ScanPoint(ScanState State, long Position);

/// <summary>A <see cref="ScanPoint"/> in a batch, before the token at an index.</summary>
internal readonly record struct BatchPoint(ScanState State, long Position, int Index);

internal enum RestartCause
{
    NewModeOrSkippedTrivia,
    RawRead,

    /// <summary>No token is taken back after this. The parser may have changed the object and set it again, to have all scanned anew.</summary>
    NewCallbackState,
}
