using System.Runtime.CompilerServices;
using Lexsmith.Buffers;
using Lexsmith.CompilerServices;
using Lexsmith.Context;
using Lexsmith.Tables;
using Lexsmith.Text;

namespace Lexsmith.Scanning.Lines;

/// <summary>
/// Scans one line. The text that it scans is the last state's stand-in, the line, and a line end if the caller left that out.
/// It gives the pieces of tokens that lie in the line, and makes the next stand-in from the match that the line leaves open.
/// </summary>
/// <remarks>
/// <code>
/// line                 text scanned          pieces                           next stand-in
/// a /* long\n          a /* long\n           Word, blank, Comment (open)      /*\n
/// story */ b\n         /*\nstory */ b\n      Comment (continued), blank, ...  \n
/// </code>
/// </remarks>
internal sealed class LineScanner<TKind>
    where TKind : struct, Enum
{
    private readonly List<LineToken<TKind>> _tokens = new(capacity: 16);
    private readonly Scanner _scanner;
    private readonly LexerTables _tables;
    private readonly string _text;

    // Where the line lies in the text.
    private readonly int _lineStart;
    private readonly int _lineEnd;

    // Whether the next token began in matches with more, before the text.
    private bool _isJoined;

    private LineScanner(Scanner scanner, LineStart start, ReadOnlySpan<char> line, bool isLast)
    {
        (_scanner, _tables, _isJoined) = (scanner, scanner.Definition.Tables, start.IsJoined);
        (_lineStart, _lineEnd) = (start.StandIn.Length, start.StandIn.Length + line.Length);
        _text = start.StandIn + line.ToString() + (isLast || line is [.., '\r' or '\n'] ? "" : "\n");
        scanner.Restore(start.State, 0);
    }

    /// <summary>Gives the line's pieces, and the next line's start unless it is the last.</summary>
    [MethodImpl(MethodImplOptions.NoInlining)]
    public static LineToken<TKind>[] Scan(LexerDefinition definition, ReadOnlySpan<char> line, LineStart start, bool keepsTrivia, bool isLast, out LineStart? next)
    {
        var scanner = Scanner.Rent(definition, keepsTrivia);
        var scan = new LineScanner<TKind>(scanner, start, line, isLast);
        if (start.IsJoined && scan._text.Length == 0)
        {
            scan.EndJoinedToken();
        }

        scan.AddTokens(isFinal: isLast, stopAt: int.MaxValue, areOpen: false);
        next = isLast ? null : scan.LeaveOpen(start);
        scanner.Return();

        // Most lines leave the state as it was, and then an editor's lines share one object.
        next = next == start ? start : next;
        return [.. scan._tokens];
    }

    private void AddTokens(bool isFinal, int stopAt, bool areOpen)
    {
        while (_scanner.NextRun(_text.AsSpan(), isFinal, stopAt) is { Count: > 0 } run)
        {
            Add(run, areOpen);
        }

        if (_scanner.Obstacle is { } obstacle)
        {
            throw ScanErrors.At(_text.AsSpan(_lineStart), Math.Max(0, _scanner.Position - _lineStart), obstacle);
        }
    }

    private void Add(TokenRun run, bool areOpen)
    {
        for (var index = 0; index < run.Count; index++)
        {
            var message = run.Codes[index] == _tables.Outcomes.Failed ? TokenMessage.Find(run.Messages, run.Bounds[index + 1]) : null;
            Add(run.Codes[index], run.Bounds[index], run.Bounds[index + 1], areOpen, message);
        }
    }

    private void Add(ushort code, int start, int end, bool isOpen, string? message = null)
    {
        // An Indent or Dedent before a joined token belongs to the line on which that began.
        if (_isJoined && start == end && _text.Length > 0)
        {
            return;
        }

        var (from, to, isContinued) = (Math.Max(start, _lineStart), Math.Min(end, _lineEnd), start < _lineStart || _isJoined);
        _isJoined = false;

        // An error that only the end of input reveals is given even if the last line has nothing of it.
        var outcome = _tables.Outcomes[code];
        var isInLine = from < to || (from == to && (start == end || (_scanner.IsFinished && end == _text.Length && outcome.Kind == KindInfo.Error)));
        if (isInLine && _scanner.Wanted.Contains(code))
        {
            _tokens.Add(new(_tables, outcome, from - _lineStart, to - _lineStart) { IsContinued = isContinued, IsOpen = isOpen, ErrorMessage = message ?? outcome.ErrorMessage });
        }
    }

    /// <summary>Where the input ends right after matches with <c>more</c>, does what the scanner would if it still held them.</summary>
    private void EndJoinedToken()
    {
        var (matcher, run) = (_scanner.Matcher, new TokenRun(1));
        if (!matcher.TryMatchAtEnd(_text.AsSpan(), run))
        {
            run.AddEmpty(matcher.Context.Modes.UnclosedCode(_tables.Modes) is not 0 and var unclosed ? unclosed : _tables.Outcomes.Unfinished);
            matcher.Context.Stage = ScanStage.PastUnclosed;
        }

        Indent(run.Codes[0], 0, 0);
        Add(run.Codes[0], 0, 0, isOpen: false);
    }

    /// <summary>Adds the tokens that the scanner has held back for more input, as they most likely are, and gives the next line's start.</summary>
    private LineStart LeaveOpen(LineStart start)
    {
        var (context, tokenStart, matchStart) = (_scanner.Matcher.Context, _scanner.Position, _scanner.Matcher.Position);
        var (before, wasJoined, isJoined) = (_scanner.Save(), _isJoined, _isJoined || matchStart > tokenStart);
        var (standIn, open) = FindStandIn(matchStart, start);
        var rule = open?.Rule is { IsMore: true } || (isJoined && open?.Rule is null) ? JoinedKinds.Guess(_tables, context.Modes, open?.Rule) : open?.Rule;
        var atMatch = matchStart == tokenStart ? before : context.Save();
        if (rule is null)
        {
            AddTokens(isFinal: true, stopAt: _text.Length, areOpen: true);
        }
        else if (tokenStart < _text.Length)
        {
            AddOpenToken(rule.CodeIn(_tables.Modes[context.Modes.Current]), tokenStart);
        }

        // A callback is given the text of a joined token whole, so with callbacks that text is kept.
        return matchStart == tokenStart ? new(_tables, before, standIn, wasJoined, open)
            : _tables.UsesCallbacks ? new(_tables, before, _text[tokenStart..], wasJoined)
            : new(_tables, StateAfterJoined(atMatch, tokenStart, matchStart), standIn, IsJoined: true, open);
    }

    private (string StandIn, OpenMatch? Open) FindStandIn(int matchStart, LineStart start)
    {
        if (matchStart == _text.Length)
        {
            return ("", null);
        }

        // Where white space may go on over a line end, line after line leaves the same text open.
        var probe = new MatchProbe(_tables, _scanner.Matcher.Context);
        if (start.Open is not null && _text.AsSpan(matchStart).SequenceEqual(start.StandIn.AsSpan()) && probe.MatchesAlike(start.State))
        {
            return (start.StandIn, start.Open);
        }

        var text = _text[matchStart..];
        var open = probe.Describe(text);

        // Most lines inside a long token leave it as they found it.
        var isAsBefore = matchStart == 0 && open == start.Open && probe.MatchesAlike(start.State);
        return (!open.CanBeShortened ? text : isAsBefore ? start.StandIn : probe.Shorten(text, open), open);
    }

    private void AddOpenToken(ushort code, int start)
    {
        if (Indent(code, start, _text.Length) is { } indented)
        {
            Add(indented, areOpen: true);
        }
        else
        {
            Add(code, start, _text.Length, isOpen: true);
        }
    }

    /// <summary>Matches with <c>more</c> count as trivia, so the indenter measures their blanks and leaves the rest to the match that ends the token.</summary>
    private ScanState StateAfterJoined(ScanState atMatch, int start, int end)
    {
        _scanner.Matcher.Context.Restore(atMatch);
        Indent(_tables.Outcomes.More.First, start, end);
        return _scanner.Matcher.Context.Save();
    }

    /// <summary>Passes a token that the scanner has not given through the indenter; null for a lexer without <c>indent</c>.</summary>
    private TokenRun? Indent(ushort code, int start, int end)
    {
        if (!_tables.UsesIndent)
        {
            return null;
        }

        var (matched, indented) = (new TokenRun(1), new TokenRun(1));
        matched.Restart(start);
        matched.Add(code, end);
        _scanner.Matcher.Context.Indenter.Run(_tables.Outcomes, _scanner.Matcher.Kernels, _text.AsSpan(), matched, indented);
        return indented;
    }
}
