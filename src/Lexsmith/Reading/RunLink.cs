using Lexsmith.Tokens;

namespace Lexsmith.Reading;

/// <summary>Tokens that were scanned together, as a link in a reader's chain. Tokens hold only the block, so a stored one does not hold the chain.</summary>
/// <param name="block">The tokens, at least one; null in the run that a reader begins in.</param>
/// <param name="start">Where their scan began.</param>
/// <param name="end">Where it stopped.</param>
/// <param name="previous">Where the reader stood before the first of them.</param>
internal sealed class RunLink(TokenBlock? block, ScanPoint start, Junction end, ReadingPlace? previous)
{
    public TokenBlock? Block => block;

    public ScanPoint Start => start;

    public Junction End => end;

    /// <summary>Null once the reader has let go of what came before.</summary>
    public ReadingPlace? Previous { get; set; } = previous;

    /// <summary>How many tokens were taken before this run's first.</summary>
    public long TokensBefore { get; } = previous?.TokensTaken ?? 0;

    /// <summary>The index in the block of its first token.</summary>
    public int First { get; init; }

    public int Last { get; init; } = (block?.Tokens.Count ?? 0) - 1;

    /// <summary>Whether it holds just the <c>EndOfInput</c> token.</summary>
    public bool IsEndOfInput { get; init; }
}
