using Lexsmith.Buffers;
using Lexsmith.CompilerServices;
using Lexsmith.Context;
using Lexsmith.Matching.Lanes;
using Lexsmith.Tables;

namespace Lexsmith.Scanning.Lines;

/// <summary>
/// Scans a usual line without a scanner. The short walk finds the tokens that end inside it, and the last one is looked up among the <see cref="LineEndings"/>.
/// <see cref="LineScanner{TKind}"/> decides each ending once, and takes all other lines.
/// </summary>
internal sealed class LineWalk
{
    // A longer stand-in is text that could not be shortened, which no other line will share.
    private const int LongestSharedStandIn = 8;

    [ThreadStatic]
    private static LineWalk? t_room;

    private readonly char[] _text = new char[ShortWalk.LongestInput];
    private ShortTokens _tokens;

    /// <summary>Gives the pieces of a line that is not the last, or null if it takes a scanner.</summary>
    public static LineToken<TKind>[]? TryScan<TKind>(LexerDefinition definition, ReadOnlySpan<char> line, LineStart start, bool keepsTrivia, out LineStart? next)
        where TKind : struct, Enum
    {
        next = null;
        return line.Length < ShortWalk.LongestInput - start.StandIn.Length && IsUsual(start) && definition.Lanes.OpenWalkFor(line.Length) is { JoinsMatches: false } walk
            ? (t_room ??= new LineWalk()).TryScan<TKind>(definition, walk, line, start, keepsTrivia, ref next)
            : null;
    }

    private static bool IsUsual(LineStart start) =>
        start is { IsJoined: false, Tables.UsesIndent: false }
        && start.State is { Stage: ScanStage.Running, Mode: Mode.Main, ModesBelow: null, Blocks: null, LinePosition.Place: not LinePlace.InputStart };

    private static int WalkState(ShortWalk walk, LexerTables tables, ScanState state) => walk.StartState(tables.KindGroupOf(state.PreviousKind), state.LinePosition.Place);

    /// <summary>The state after some tokens, given the last of them that is not trivia.</summary>
    private static ScanState After(LexerTables tables, ScanState state, ReadOnlySpan<char> text, Outcome? lastKept)
    {
        var (position, kind) = (text.IsEmpty ? state.LinePosition : state.LinePosition.After(text, tables), lastKept is null || !tables.TracksPreviousKind ? state.PreviousKind : lastKept.Kind);
        return position == state.LinePosition && kind == state.PreviousKind ? state : state with { LinePosition = position, PreviousKind = kind };
    }

    /// <summary>The state that the next line starts from: before the last token if that is open, and otherwise after it.</summary>
    private static ScanState AfterLast(LexerTables tables, ScanState before, ReadOnlySpan<char> token, Outcome outcome, LineStart next) =>
        next.StandIn.Length > 0 || !tables.TracksContext ? before : After(tables, before, token, outcome.IsTrivia ? null : outcome);

    /// <summary>Has the scanner take the last token as a line of its own.</summary>
    private static LineEnding Learn<TKind>(LexerDefinition definition, ScanState before, ReadOnlySpan<char> token, int from, int to)
        where TKind : struct, Enum
    {
        var tables = definition.Tables;
        if (LineScanner<TKind>.Scan(definition, token, new LineStart(tables, before, "", IsJoined: false), keepsTrivia: true, isLast: false, out var next) is [var piece]
            && next is { IsJoined: false, StandIn.Length: <= LongestSharedStandIn, Open: null or { DependsOnStateAlone: true } }
            && piece.IsOpen == next.StandIn.Length > 0 && LineEndings.IsShortFor(next.StandIn, token))
        {
            var outcome = new Outcome(KindMap.ToNumber(tables.KindMap, piece.Kind), isTrivia: piece.IsTrivia, errorMessage: piece.ErrorMessage);
            return next.State.Equals(AfterLast(tables, before, token, outcome, next)) ? new(from, to, outcome, next) : new(from, to);
        }

        return new(from, to);
    }

    private LineToken<TKind>[]? TryScan<TKind>(LexerDefinition definition, ShortWalk walk, ReadOnlySpan<char> line, LineStart start, bool keepsTrivia, ref LineStart? next)
        where TKind : struct, Enum
    {
        var tables = start.Tables;
        var text = Join(start.StandIn, line);
        var to = WalkState(walk, tables, start.State);
        var count = walk.RunOpen(text, keepsTrivia, ref _tokens, ref to);
        if (!walk.CanEnd(to))
        {
            return null;
        }

        var lastStart = _tokens.StartAt(count);
        var before = tables.TracksContext ? After(tables, start.State, text[..lastStart], LastKept(tables.Outcomes, count)) : start.State;
        var (endings, from) = (definition.LineEndings, WalkState(walk, tables, before));
        var last = text[lastStart..];
        var ending = endings.Find(from, to, last) ?? (endings.IsFull ? null : endings.Add(Learn<TKind>(definition, before, last, from, to)));
        if (ending is not { Outcome: { } outcome, Next: { } usual })
        {
            return null;
        }

        // An editor keeps a state for each line, so they share objects where they can.
        var state = AfterLast(tables, before, last, outcome, usual);
        var isAsBefore = (object)state == start.State && (lastStart == 0 || usual.StandIn == start.StandIn) && usual.Open == start.Open;
        next = isAsBefore ? start : state.Equals(usual.State) ? usual : usual with { State = state };
        return Pieces<TKind>(tables, count, start.StandIn.Length, line.Length, keepsTrivia || !outcome.IsTrivia ? outcome : null, isLastOpen: usual.StandIn.Length > 0);
    }

    /// <summary>What lies in the line of the tokens that have ended, and of the last one if that is wanted.</summary>
    private LineToken<TKind>[] Pieces<TKind>(LexerTables tables, int count, int lineStart, int lineLength, Outcome? last, bool isLastOpen)
        where TKind : struct, Enum
    {
        // Tokens may end inside the stand-in, and the last one may lie in a line end that the caller left out.
        var first = 0;
        while (first < count && _tokens.EndAt(first) <= lineStart)
        {
            first++;
        }

        var lastStart = _tokens.StartAt(count) - lineStart;
        var hasLast = last is not null && lineLength > Math.Max(0, lastStart);
        var pieces = count - first == 0 && !hasLast ? [] : new LineToken<TKind>[count - first + (hasLast ? 1 : 0)];
        for (var index = first; index < count; index++)
        {
            pieces[index - first] = new(tables, tables.Outcomes[_tokens.CodeAt(index)], _tokens.StartAt(index) - lineStart, _tokens.EndAt(index) - lineStart);
        }

        if (hasLast)
        {
            pieces[^1] = new(tables, last!, lastStart, lineLength) { IsOpen = isLastOpen };
        }

        return pieces;
    }

    /// <summary>The stand-in, the line, and a line end if the caller left that out.</summary>
    private ReadOnlySpan<char> Join(string standIn, ReadOnlySpan<char> line)
    {
        var length = standIn.Length + line.Length;
        standIn.AsSpan().CopyTo(_text);
        line.CopyTo(_text.AsSpan(standIn.Length));
        _text[length] = '\n';
        return _text.AsSpan(0, line is [.., '\r' or '\n'] ? length : length + 1);
    }

    private Outcome? LastKept(OutcomeTable outcomes, int count)
    {
        while (count > 0 && !outcomes.Kept.Contains(_tokens.CodeAt(count - 1)))
        {
            count--;
        }

        return count == 0 ? null : outcomes[_tokens.CodeAt(count - 1)];
    }
}
