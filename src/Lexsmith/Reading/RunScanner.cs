using Lexsmith.Buffers;
using Lexsmith.CompilerServices;
using Lexsmith.Context;
using Lexsmith.Lists;
using Lexsmith.Tables;
using Lexsmith.Tokens;

namespace Lexsmith.Reading;

/// <summary>Makes the runs of a reader: by scanning its window, or from the chunks of a token list until the parser takes a detour.</summary>
internal sealed class RunScanner
{
    private const int DefaultMaxTokenLength = 1 << 24;

    private readonly ScannedText? _list;
    private readonly PlacedScanner _scanner;
    private readonly TokenPages _tokens = new();
    private Replay? _replay;
    private TextWindow? _window;

    public RunScanner(LexerDefinition definition, bool keepTrivia, TextWindow window)
    {
        (Definition, SourceName, _window, _scanner) = (definition, window.Page.SourceName, window, new PlacedScanner(definition, keepTrivia));
        MaxTokenLength = window.IsComplete ? int.MaxValue : DefaultMaxTokenLength;
    }

    public RunScanner(ScannedText list) =>
        (Definition, SourceName, _list, _scanner, MaxTokenLength) = (list.Definition, list.SourceName, list, new PlacedScanner(list.Definition, list.KeepTrivia), int.MaxValue);

    public LexerDefinition Definition { get; }

    public string? SourceName { get; }

    public TextWindow Window => _window ??= new TextWindow(_list!.Text, SourceName);

    public int MaxTokenLength { get; set; }

    public int MaxModeDepth { get; set; } = ModeStack.DefaultMaxDepth;

    public Junction CreateStart() => new(new ScanPoint(ScanState.Initial, 0), Junction.LongestStride) { ListChunk = _list is null ? -1 : 0 };

    /// <summary>The run that follows a junction, or null if the window has too little text to tell.</summary>
    public RunLink? TryScan(Junction junction, ReadingPlace previous)
    {
        if (junction.ListChunk >= 0)
        {
            return TakeFromList(_list!, junction.ListChunk, previous);
        }

        while (junction.Resume is { State.Stage: not ScanStage.Finished } start)
        {
            var (run, end) = Scan(start, junction.Stride);
            if (run.Count > 0 && _tokens.Add(_scanner.Scanner, run) is > 0 and var count)
            {
                var block = new TokenBlock(Definition, Window.Page, _tokens.Page);
                return new RunLink(block, start, new Junction(end, junction.NextStride), previous) { First = _tokens.Count - count, Last = _tokens.Count - 1 };
            }

            junction.Resume = end;
            if (run.Count == 0 && end.State.Stage != ScanStage.Finished)
            {
                return null;
            }
        }

        Release();
        return EndOfInput(Window.Page, junction.Resume, previous);
    }

    /// <summary>Scans the tokens, trivia too, that start within some distance of a point; none if the window has too little text.</summary>
    public (TokenRun Run, ScanPoint End) Scan(ScanPoint start, int distance)
    {
        var (page, first) = (Window.Page, Window.IndexOf(start.Position));
        var scanner = _scanner.Start(start, page);
        scanner.MaxModeDepth = MaxModeDepth;
        var run = scanner.NextRun(page.Text, Window.IsComplete, (int)Math.Min(int.MaxValue, (long)first + Math.Min(distance, MaxTokenLength)));
        var end = _scanner.Stop();
        if (run.Count == 0 && scanner.Obstacle is { } obstacle)
        {
            throw Window.Locate(start.Position).CreateError(obstacle);
        }

        // A token of the greatest length is certain only with the code point after it. Of those that are, only the last can be too long.
        var last = run.Count == 0 ? page.End - first - 2 : run.End - first > MaxTokenLength ? run.End - StartOfLast(run) : 0;
        return last <= MaxTokenLength ? (run, end)
            : run.Count > 0 && StartOfLast(run) > first ? Scan(start, StartOfLast(run) - first)
            : throw TooLong("token", start.Position);
    }

    /// <summary>Where a reader stands, with the scanner's state there.</summary>
    public ScanPoint PointAt(ReadingPlace place)
    {
        if (place.Detour is not null || place.Run.Block is null || place.Run.IsEndOfInput)
        {
            return place.Detour?.Point ?? place.Run.Start;
        }

        // A list's page ends with its chunk, short of what the chunk's last token looked at.
        var page = _list is null ? place.Run.Block.Page : Window.Page;
        return (_replay ??= new Replay(Definition)).After(place, page, isFinal: Window.IsComplete && page.Offset + page.End == Window.End);
    }

    /// <summary>The point at a later position, as after reading the text between without making tokens.</summary>
    public ScanPoint Skip(ScanPoint start, long position)
    {
        _ = Window.IndexOf(start.Position);
        _scanner.Start(start, Window.Page).Skip(Window.Page.Text, Window.IndexOf(position));
        return _scanner.Stop();
    }

    public LexerException TooLong(string what, long position) => Window.Locate(position).CreateError(
        FormattableString.Invariant($"the {what} here is longer than {MaxTokenLength:N0} characters. If that is expected, raise the reader's MaxTokenLength."));

    public void Close()
    {
        Release();
        _window?.Close();
    }

    private static int StartOfLast(TokenRun run)
    {
        var index = run.Count;
        while (run.Bounds[index] == run.End)
        {
            index--;
        }

        return run.Bounds[index];
    }

    private void Release()
    {
        _scanner.Release();
        _replay?.Release();
    }

    private RunLink TakeFromList(ScannedText list, int chunk, ReadingPlace previous)
    {
        var table = list.Table;
        while (chunk < table.Count && table[chunk].Tokens.Count == 0)
        {
            chunk++;
        }

        if (chunk == table.Count)
        {
            return EndOfInput(list.BlockOf(chunk - 1).Block.Page, new ScanPoint(table[chunk - 1].EndState, table.TextLength), previous);
        }

        var end = new Junction(new ScanPoint(table[chunk].EndState, table.StartOf(chunk + 1)), Junction.LongestStride) { ListChunk = chunk + 1 };
        return new RunLink(list.BlockOf(chunk).Block, new ScanPoint(table[chunk].State, table.StartOf(chunk)), end, previous);
    }

    private RunLink EndOfInput(TextPage page, ScanPoint end, ReadingPlace previous) =>
        new(new TokenBlock(Definition, page, TokenArrays.Single(page.End, page.End, OutcomeTable.EndOfInput)), end, new Junction(end, 1), previous) { IsEndOfInput = true };
}
