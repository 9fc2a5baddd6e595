using Lexsmith.Buffers;
using Lexsmith.Context;
using Lexsmith.Lists;
using Lexsmith.Matching.Lanes;
using Lexsmith.Tables;
using Lexsmith.Tokens;

namespace Lexsmith.Reading;

/// <summary>Makes the batches of a reader: by scanning its window, or from the chunks of a token list until the parser causes a restart.</summary>
internal sealed partial class BatchScanner
{
    private const int DefaultMaxTokenLength = 1 << 24;
    private const int LeastScanAhead = 32;

    private readonly ScannedText? _list;
    private readonly PageScanner _scanner;
    private readonly StateTracker _states;
    private TextWindow? _window;

    public BatchScanner(ScanSettings settings, TextWindow window)
        : this(settings) => (_window, MaxTokenLength) = (window, window.IsComplete ? int.MaxValue : DefaultMaxTokenLength);

    public BatchScanner(ScannedText list)
        : this(list.Settings) => (_list, MaxTokenLength) = (list, int.MaxValue);

    private BatchScanner(ScanSettings settings) => (Settings, _scanner, _states) = (settings, new PageScanner(settings), new StateTracker(settings.Definition.Tables));

    public ScanSettings Settings { get; }

    public TextWindow Window => _window ??= new TextWindow(_list!.Whole);

    public ReaderHistory History { get; } = new();

    public int MaxTokenLength { get; set; }

    public int MaxModeDepth { get; set; } = ModeStack.DefaultMaxDepth;

    /// <summary>The empty batch that a reader begins in.</summary>
    public TokenBatch CreateFirst()
    {
        var start = new ScanPoint(_list?.Table[0].StartState ?? Settings.Definition.InitialState, 0);
        return new TokenBatch(block: null, start, start, previous: null) { Last = -1, NextChunk = _list is null ? -1 : 0 };
    }

    /// <summary>The batch that follows the last place of another, or null if the window has too little text to tell.</summary>
    public TokenBatch? TryScanAfter(ReaderPlace place)
    {
        var batch = place.Batch;
        if (batch.NextChunk >= 0)
        {
            return TakeFromList(_list!, batch.NextChunk, place);
        }

        var (dropped, distance) = (batch.Dropped, batch.ScanAhead);
        while (batch.Resume is { State.Stage: not ScanStage.Finished } start)
        {
            if ((dropped = dropped?.LastBefore(start.Position)) is { } last)
            {
                if (Rejoin(last, start, place) is { } rest)
                {
                    return rest;
                }

                distance = ScanAheadAmongDropped(batch, last, start);
            }

            var (run, end) = Scan(start, distance);
            if (run.Count > 0 && Store(run) is { } block)
            {
                return new TokenBatch(block, start, end, place)
                {
                    Last = block.Entries.Count - 1,
                    ScanAhead = ScanAheadAfter(distance),
                    Effects = _scanner.Effects(origin: run.Bounds[0]),
                    Dropped = dropped?.Index < dropped?.Batch.Last ? dropped : null,
                };
            }

            batch.Resume = end;
            if (run.Count == 0 && end.State.Stage != ScanStage.Finished)
            {
                return null;
            }
        }

        Release();
        return EndOfInput(Window.Page, batch.Resume, place);
    }

    /// <summary>Scans the tokens, trivia too, that start within some distance of a point; none if the window has too little text.</summary>
    public (TokenRun Run, ScanPoint End) Scan(ScanPoint start, int distance)
    {
        var (page, first) = (Window.Page, Window.IndexOf(start.Position));
        var scanner = _scanner.Start(start, page);
        scanner.MaxModeDepth = MaxModeDepth;
        var run = scanner.NextRun(page.Text, Window.IsComplete, (int)Math.Min(int.MaxValue, (long)first + Math.Min(distance, MaxTokenLength)));
        var end = _scanner.Stop();
        if (run.Count == 0)
        {
            // A token of the greatest length is certain only with the code point after it, which may be two units.
            return scanner.Obstacle is { } obstacle ? throw Window.Locate(start.Position).CreateError(obstacle)
                : page.Length - first - 2 > MaxTokenLength ? throw TooLong("token", start.Position)
                : (run, end);
        }

        // Every token starts within the limit of the first, so all but the last also end within it. The tokens before a long one are given first.
        var lastStart = run.End - first > MaxTokenLength ? StartOfLast(run) : run.End;
        return run.End - lastStart <= MaxTokenLength ? (run, end)
            : lastStart > first ? Scan(start, lastStart - first)
            : throw TooLong("token", start.Position);
    }

    public LexerException TooLong(string what, long position) => Window.Locate(position).CreateError(
        FormattableString.Invariant($"the {what} here is longer than {MaxTokenLength:N0} characters. If that is expected, raise the reader's MaxTokenLength."));

    public void Close()
    {
        Release();
        _window?.Close();
    }

    // It grows slowly at first, where the lone lane scans and each unit costs most.
    private static int ScanAheadAfter(int distance) => Math.Min(Math.Max(distance * (distance < LoneLane.LongestWalk / 2 ? 2 : 4), LeastScanAhead), TokenBatch.MostScanAhead);

    /// <summary>The start of the last token that is not empty.</summary>
    private static int StartOfLast(TokenRun run)
    {
        var index = run.Count;
        while (run.Bounds[index] == run.End)
        {
            index--;
        }

        return run.Bounds[index];
    }

    /// <summary>Makes a block of the wanted tokens of a run, if there are any.</summary>
    private TokenBlock? Store(TokenRun run)
    {
        var (tokens, origin) = (_scanner.Scanner.Collector, run.Bounds[0]);
        tokens.Add(run, origin);
        return tokens.Count == 0 ? null : new TokenBlock(Settings.Definition, Window.Page, tokens.Take(), origin);
    }

    private void Release()
    {
        _scanner.Release();
        _replay?.Release();
    }

    private TokenBatch TakeFromList(ScannedText list, int chunk, ReaderPlace previous)
    {
        var table = list.Table;
        while (chunk < table.Count && table[chunk].Entries.Count == 0)
        {
            chunk++;
        }

        if (chunk == table.Count)
        {
            return EndOfInput(list.BlockOf(chunk - 1).Page, new ScanPoint(table[chunk - 1].EndState, table.TextLength), previous);
        }

        var (start, end) = (new ScanPoint(table[chunk].StartState, table.StartOf(chunk)), new ScanPoint(table[chunk].EndState, table.StartOf(chunk + 1)));
        var block = list.BlockOf(chunk);
        return new TokenBatch(block, start, end, previous) { Last = block.Entries.Count - 1, NextChunk = chunk + 1, Effects = EffectLog.IsNeeded(Settings.Definition.Tables) ? null : [] };
    }

    private TokenBatch EndOfInput(TextPage page, ScanPoint end, ReaderPlace previous)
    {
        var block = new TokenBlock(Settings.Definition, page, TokenEntries.Of(new WideToken(0, 0, OutcomeTable.EndOfInput)), origin: page.Length);
        return new TokenBatch(block, end, end, previous) { Last = 0, IsEndOfInput = true };
    }
}
