using Lexsmith.Context;
using Lexsmith.Scanning;
using Lexsmith.Text;

namespace Lexsmith.Lists;

/// <summary>
/// Scans an edited text into chunks, from the start of an old chunk until it reaches the start of another, past the edit,
/// in the state that the old scan had there. From then on the two scans cannot differ.
/// </summary>
internal sealed class Rescan
{
    // A chunk has enough tokens to make its own overhead small, and few enough to be scanned again in microseconds.
    private const int TokensInChunk = 384;
    private const int LongestChunk = 32 * 1024;
    private const int Step = 1024;

    // The rest of an old chunk is scanned at once, unless edits have made it this long.
    private const int LongestLeap = 6 * 1024;
    private const int Lookahead = 64;

    private readonly ChunkTable _old;
    private readonly TextEdit _edit;
    private readonly EditedText _text;
    private readonly Scanner _scanner;
    private readonly TokenCollector _tokens = TokenCollector.Rent();
    private readonly List<TokenChunk> _chunks = [];
    private ScanState _chunkState;
    private int _chunkStart;

    private Rescan(ScannedText old, TextEdit edit, int firstChunk)
    {
        (_old, _edit) = (old.Table, edit);
        _text = new EditedText(_old, edit, _old.StartOf(firstChunk));
        _scanner = Scanner.Rent(old.Definition, old.KeepTrivia);
        _chunkState = _old.Count > 0 ? _old[firstChunk].State : ScanState.Initial;
        _scanner.Restore(_chunkState, 0);
    }

    /// <summary>Gives the chunks that replace those from <paramref name="firstChunk"/> up to <paramref name="endChunk"/>.</summary>
    public static List<TokenChunk> Run(ScannedText old, TextEdit edit, int firstChunk, out int endChunk)
    {
        var rescan = new Rescan(old, edit, firstChunk);
        endChunk = rescan.ScanUntilInStep(Math.Min(firstChunk + 1, old.Table.Count), old.SourceName);
        rescan._scanner.Return();
        rescan._tokens.Return();
        return rescan._chunks;
    }

    private int ScanUntilInStep(int next, string? sourceName)
    {
        while (!_scanner.IsFinished)
        {
            var position = _scanner.Position;
            for (; next < _old.Count && (_old.StartOf(next) < _edit.OldEnd || BoundaryOf(next) <= position); next++)
            {
                if (_old.StartOf(next) >= _edit.OldEnd && BoundaryOf(next) == position && _old[next].State.Equals(_scanner.Save()))
                {
                    EndChunk();
                    return next;
                }
            }

            // No chunk is cut off just short of an old boundary, or edits would leave crumbs.
            var (length, distance) = (position - _chunkStart, BoundaryOf(next) - position);
            if ((_tokens.Count >= TokensInChunk || length >= LongestChunk) && distance > Math.Min(length, Step) / 2)
            {
                EndChunk();
            }

            var step = _old.Count > 0 && length + distance <= LongestLeap ? distance : Math.Min(distance, Step);
            ScanTo(next == _old.Count && step == distance ? int.MaxValue : position + step, sourceName);
        }

        EndChunk();
        return _old.Count;
    }

    /// <summary>Where an old chunk after the edit starts in the new text; for the one past the last, where that ends.</summary>
    private int BoundaryOf(int chunk) => _old.StartOf(chunk) + _edit.Growth - _text.Start;

    private void ScanTo(int stopAt, string? sourceName)
    {
        for (var wanted = (long)stopAt + Lookahead; _scanner.Position < stopAt && !_scanner.IsFinished; wanted = _text.Buffer.Length + 1L)
        {
            _text.Extend(wanted);
            while (_scanner.Fill(_text.Buffer.Span, _text.IsComplete, stopAt) is > 0 and var count)
            {
                _tokens.Add(_scanner, count);
            }

            if (_scanner.Obstacle is { } obstacle)
            {
                var whole = new EditedText(_old, _edit, 0);
                whole.Extend(int.MaxValue);
                throw ScanErrors.At(whole.Buffer.Span, _text.Start + _scanner.Position, obstacle, sourceName);
            }
        }
    }

    private void EndChunk()
    {
        var (end, state) = (_scanner.Position, _scanner.Save());
        state = state.Equals(_chunkState) ? _chunkState : state;
        if (end > _chunkStart || _scanner.IsFinished)
        {
            _chunks.Add(new TokenChunk(_text.Buffer, _chunkStart, end, _tokens.Take(), _chunkState, Math.Max(0, _scanner.Reach - end)) { EndState = state });
        }

        (_chunkStart, _chunkState) = (end, state);
    }
}
