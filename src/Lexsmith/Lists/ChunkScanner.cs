using Lexsmith.Context;
using Lexsmith.Scanning;

namespace Lexsmith.Lists;

/// <summary>
/// Scans a text into chunks. Its caller leads it from one boundary to the next, and may stop at any where the scanner is in a state
/// that an earlier scan had there, since from then on the two cannot differ. Positions count from the start of <see cref="EditedText.Buffer"/>.
/// </summary>
internal sealed class ChunkScanner : IDisposable
{
    // A chunk has enough tokens to make its own overhead small, and few enough to be scanned again in microseconds. Steps aim at the first number.
    private const int TokensInChunk = 448;
    private const int FewestTokensInChunk = 320;

    // A chunk is cut once it is this long, and no step is longer, so the starts of its tokens fit their entries.
    private const int LongestChunk = TokenEntry.StartLimit / 2;

    // No chunk is cut off this close to a boundary, or edits would leave ever smaller chunks.
    private const int ShortestRest = 512;

    // The text to have ready past a step, which is enough to end most tokens.
    private const int UsualLookahead = 64;

    private readonly EditedText _text;
    private readonly TokenQueue _tokens;
    private readonly Scanner _scanner;
    private readonly CancellationToken _cancellationToken;

    // The state at the start of the chunk that is being filled.
    private ScanState _startState;

    // How far to scan before looking whether the chunk is full: the length of a chunk with tokens as dense as the last one's.
    private int _step = 4096;

    public ChunkScanner(ScanSettings settings, EditedText text, ScanState state, int position = 0, CancellationToken cancellationToken = default)
    {
        (Settings, _text, _cancellationToken, _tokens) = (settings, text, cancellationToken, QueuePool.Rent(settings.Definition, settings.Options, null));
        (_scanner, ChunkStart, _startState) = (_tokens.Scanner, position, state);
        _scanner.Restore(state, position);
    }

    public ScanSettings Settings { get; }

    /// <summary>The chunks that are complete.</summary>
    public List<TokenChunk> Chunks { get; } = [];

    /// <summary>Where the chunk that is being filled begins.</summary>
    public int ChunkStart { get; private set; }

    /// <summary>The end of the last token scanned.</summary>
    public int Position => _scanner.Position;

    /// <inheritdoc cref="Scanner.Reach"/>
    public int Reach => _scanner.Reach;

    /// <summary>Scans the tokens that start before a position.</summary>
    public void ScanUpTo(int boundary)
    {
        while (_scanner.Position < boundary && !_scanner.IsFinished)
        {
            ScanStep(boundary);
        }
    }

    /// <summary>Scans the tokens that start before a boundary.</summary>
    /// <returns>Whether the last of them ends at the boundary and leaves this state. The chunk then ends there too.</returns>
    public bool TryJoin(int boundary, ScanState state)
    {
        ScanUpTo(boundary);
        if (_scanner.IsFinished || _scanner.Position != boundary || !state.Equals(_scanner.Save()))
        {
            return false;
        }

        EndChunk();
        return true;
    }

    /// <summary>Adds the chunks of a scan that this one has just joined, and goes on after them.</summary>
    public void TakeOver(IEnumerable<TokenChunk> chunks)
    {
        foreach (var chunk in chunks)
        {
            Chunks.Add(chunk);
            (ChunkStart, _startState) = (ChunkStart + chunk.Text.Length, chunk.EndState);
        }

        _scanner.Restore(_startState, ChunkStart);
    }

    /// <summary>Scans a little further towards the end of the text, unless the last chunk is complete.</summary>
    public bool TryScanStep()
    {
        if (_startState.Stage == ScanStage.Finished)
        {
            return false;
        }

        ScanStep(_text.FullLength);
        if (_scanner.IsFinished)
        {
            EndChunk();
        }

        return true;
    }

    public void ScanToEnd()
    {
        while (TryScanStep())
        {
        }
    }

    public void Dispose() => QueuePool.Return(_tokens);

    private void ScanStep(int boundary)
    {
        _cancellationToken.ThrowIfCancellationRequested();

        var (position, length, count) = (_scanner.Position, _scanner.Position - ChunkStart, _tokens.Count);
        if ((count >= FewestTokensInChunk || length >= LongestChunk) && boundary - position > Math.Min(length / 2, ShortestRest))
        {
            _step = (int)Math.Min(((long)length * TokensInChunk / (count + 1)) + 1, LongestChunk);
            EndChunk();
        }

        // The empty tokens that end the input start at its length, so they need a limit past that.
        var stopAt = position + Math.Min(boundary - position, _step);
        _text.Extend((long)stopAt + UsualLookahead);
        (var text, stopAt) = (_text.Buffer, stopAt == _text.FullLength ? int.MaxValue : stopAt);
        if (text.IsUtf8)
        {
            _scanner.Scan(text.Bytes, _text.IsComplete, int.MaxValue, stopAt);
        }
        else
        {
            _scanner.Scan(text.Chars, _text.IsComplete, int.MaxValue, stopAt);
        }

        if (_scanner.Obstacle is { } obstacle)
        {
            throw _text.CreateError(_scanner.Position, obstacle, Settings.SourceName);
        }

        if (_scanner.Position == position)
        {
            _text.Extend(_text.Buffer.Length + 1L);
        }
    }

    private void EndChunk()
    {
        var (end, state) = (_scanner.Position, _scanner.Save());
        if (end > ChunkStart || _scanner.IsFinished)
        {
            var entries = TokenEntries.Take(_tokens, ChunkStart, _scanner.Tables.Outcomes.Failed);
            Chunks.Add(new TokenChunk(_text.Buffer[ChunkStart..end], entries, _startState, state, Math.Max(0, _scanner.Reach - end)));
        }

        (ChunkStart, _startState) = (end, state);
    }
}
