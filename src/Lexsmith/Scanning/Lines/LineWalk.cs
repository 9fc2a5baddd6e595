using System.Runtime.CompilerServices;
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
    private readonly LineIndenter _indenter = new();
    private ShortTokens _tokens;

    /// <summary>Gives the pieces of a line that is not the last, or null if it takes a scanner.</summary>
    public static LineToken<TKind>[]? TryScan<TKind>(LexerDefinition definition, ReadOnlySpan<char> line, LineStart start, bool keepsTrivia, out LineStart? next)
        where TKind : struct, Enum
    {
        next = null;
        return line.Length < ShortWalk.LongestInput - start.StandIn.Length
            && start is { IsJoined: false, State: { Stage: ScanStage.Running, Blocks: null, LinePosition.Place: not LinePlace.InputStart } }
            && definition.Lanes.OpenWalkFor(line.Length) is { } walk && walk.Stacks.ViewOf(start.State) is not ViewStacks.None and var view
            ? (t_room ??= new LineWalk()).TryScan<TKind>(definition, walk, view, line, start, keepsTrivia, ref next)
            : null;
    }

    /// <summary>Has the scanner take the last token as a line of its own.</summary>
    [MethodImpl(MethodImplOptions.NoInlining)]
    private static LineEnding Learn<TKind>(LexerDefinition definition, ScanState before, ReadOnlySpan<char> token, ushort codeIfClosed, LineEnding unusual)
        where TKind : struct, Enum
    {
        // The indenter has nothing to add once a line has a token.
        var tables = definition.Tables;
        var start = new LineStart(tables, tables.UsesIndent ? before with { Line = Indenter.Progress.HasToken, Width = 0 } : before, "", IsJoined: false);
        if (LineScanner<TKind>.Scan(definition, token, start, keepsTrivia: true, isLast: false, out var next) is not [var piece]
            || next is not { IsJoined: false, StandIn.Length: <= LongestSharedStandIn, Open: null or { DependsOnStateAlone: true, Rule.IsMore: false } }
            || piece.IsOpen != next.StandIn.Length > 0 || !LineEndings.IsShortFor(next.StandIn, token))
        {
            return unusual;
        }

        var outcome = tables.Outcomes[next.Open?.Rule!.CodeIn(tables.Modes[before.Mode]) ?? codeIfClosed];
        return piece.Equals(new LineToken<TKind>(tables, outcome, 0, token.Length) { IsOpen = piece.IsOpen }) ? unusual with { Outcome = outcome, Next = next } : unusual;
    }

    /// <summary>A state with other modes and another context, or the same object if they do not differ.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static ScanState With(ScanState state, int mode, SharedStack.Snapshot? below, LineContext context) =>
        state.Mode == mode && state.PreviousKind == context.Kind && state.LinePosition == context.Position && SharedStack.Snapshot.AreEqual(state.ModesBelow, below) ? state
            : state with { Mode = mode, ModesBelow = below, PreviousKind = context.Kind, LinePosition = context.Position };

    // Inside its callers, it would leave the JIT no budget to inline its own small steps.
    [MethodImpl(MethodImplOptions.NoInlining)]
    private LineToken<TKind>[]? TryScan<TKind>(LexerDefinition definition, ShortWalk walk, int view, ReadOnlySpan<char> line, LineStart start, bool keepsTrivia, ref LineStart? next)
        where TKind : struct, Enum
    {
        var (tables, state, context) = (start.Tables, start.State, new LineContext(start.State.PreviousKind, start.State.LinePosition));
        var text = Join(start.StandIn, line);
        var to = context.StartIn(walk, tables, view);
        var count = walk.RunOpen(text, keepsTrivia, ref _tokens, ref to);
        if ((view = walk.ViewOfOpen(to)) == ViewStacks.None || (tables.UsesIndent && !LineIndenter.Suits(tables.Outcomes, text, _tokens, count)))
        {
            return null;
        }

        var lastStart = _tokens.StartAt(count);
        var last = text[lastStart..];
        context = tables.TracksContext && lastStart > 0 ? context.After(tables, text[..lastStart], LastKept(tables.Outcomes, count)) : context;
        var (endings, from) = (definition.LineEndings, context.StartIn(walk, tables, view));
        var ending = endings.Find(from, to, last) ?? (endings.HasRoomFor(from, to)
            ? endings.Add(Learn<TKind>(definition, With(state, walk.Stacks[view]!.Mode, walk.Stacks[view]!.Below, context), last, walk.CodeOfOpen(to), new(from, to)))
            : null);
        if (ending is not { Outcome: { } outcome, Next: { } usual })
        {
            return null;
        }

        // The next line starts before the last token if that is open, and otherwise after it.
        var isOpen = usual.StandIn.Length > 0;
        state = With(state, usual.State.Mode, usual.State.ModesBelow, isOpen || !tables.TracksContext ? context : context.After(tables, last, outcome.Code));
        if (tables.UsesIndent)
        {
            (state, outcome) = _indenter.Pass(tables.Outcomes, state, text, _tokens, count, outcome, isOpen);
        }

        // An editor keeps a state for each line, so they share objects where they can.
        var isAsBefore = (object)state == start.State && (lastStart == 0 || usual.StandIn == start.StandIn) && usual.Open == start.Open;
        next = isAsBefore ? start : state.Equals(usual.State) ? usual : usual with { State = state };
        return Pieces<TKind>(tables, count, start.StandIn.Length, line.Length, keepsTrivia || !outcome.IsTrivia ? outcome : null, isOpen);
    }

    /// <summary>What lies in the line of the tokens that have ended, of the changes of level, and of the last token if that is wanted.</summary>
    private LineToken<TKind>[] Pieces<TKind>(LexerTables tables, int count, int lineStart, int lineLength, Outcome? last, bool isLastOpen)
        where TKind : struct, Enum
    {
        // Tokens may end inside the stand-in, and the last one may lie in a line end that the caller left out.
        var first = 0;
        while (first < count && _tokens.EndAt(first) <= lineStart)
        {
            first++;
        }

        var (lastStart, changeCount) = (_tokens.StartAt(count) - lineStart, tables.UsesIndent ? _indenter.CountChangesFrom(lineStart) : 0);
        var hasLast = last is not null && lineLength > Math.Max(0, lastStart);
        var pieces = count - first + changeCount + (hasLast ? 1 : 0) is > 0 and var length ? new LineToken<TKind>[length] : [];
        var beforeChanges = (changeCount > 0 ? _indenter.Opener : count) - first;
        Copy<TKind>(tables, first, lineStart, pieces.AsSpan(0, beforeChanges));
        if (changeCount > 0)
        {
            _indenter.CopyChanges<TKind>(tables, lineStart, areOpen: isLastOpen && _indenter.Opener == count, pieces.AsSpan(beforeChanges));
            Copy<TKind>(tables, _indenter.Opener, lineStart, pieces.AsSpan(beforeChanges + changeCount, count - _indenter.Opener));
        }

        if (hasLast)
        {
            pieces[^1] = new(tables, last!, lastStart, lineLength) { IsOpen = isLastOpen };
        }

        return pieces;
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private void Copy<TKind>(LexerTables tables, int index, int lineStart, Span<LineToken<TKind>> pieces)
        where TKind : struct, Enum
    {
        foreach (ref var piece in pieces)
        {
            piece = new(tables, tables.Outcomes[_tokens.CodeAt(index)], _tokens.StartAt(index) - lineStart, _tokens.EndAt(index) - lineStart);
            index++;
        }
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

    /// <summary>The code of the last of some tokens that is not trivia, or that of the end of input.</summary>
    private ushort LastKept(OutcomeTable outcomes, int count)
    {
        while (count > 0 && !outcomes.Kept.Contains(_tokens.CodeAt(count - 1)))
        {
            count--;
        }

        return count == 0 ? OutcomeTable.EndOfInput : _tokens.CodeAt(count - 1);
    }

    /// <summary>The parts of a state that most tokens change, apart from it so that no object is made on the way through a line.</summary>
    private readonly record struct LineContext(int Kind, LinePosition Position)
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public int StartIn(ShortWalk walk, LexerTables tables, int view) => walk.StartState(view, tables.KindGroupOf(Kind), Position.Place);

        /// <summary>After a text that is not empty, given its last token that is no trivia, or else any of its tokens.</summary>
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public LineContext After(LexerTables tables, ReadOnlySpan<char> text, ushort code)
        {
            // Until there has been another token, a line end is that of a blank line.
            var isNewKind = tables.TracksPreviousKind && tables.Outcomes.Kept.Contains(code) && !(Kind == KindInfo.EndOfInput && tables.Outcomes.EndsLine(code));
            return new(isNewKind ? tables.PreviousKinds[code] : Kind, Position.After(text, tables));
        }
    }
}
