using System.Runtime.CompilerServices;
using Lexsmith.Buffers;
using Lexsmith.Context;
using Lexsmith.Matching;
using Lexsmith.Parts;
using Lexsmith.Tables;
using Lexsmith.Text;

namespace Lexsmith.Scanning;

// What follows from a match. Nothing changes until all of it can be done, so the scanner can try again after more input, an obstacle or a callback's exception.
internal sealed partial class Scanner
{
    private MatchState? _callback;
    private DecodedTexts _marker;

    /// <summary>Whether a callback is running, which may start scans of its own.</summary>
    public bool IsInCallback;

    /// <summary>Whether it, or a state that it has saved, may refer to an object of the user's.</summary>
    public bool HasHeldCallbackState;

    /// <summary>Brings the widths of the line up to <see cref="Position"/>.</summary>
    public void CatchUpWidths<TUnit>(ReadOnlySpan<TUnit> text)
        where TUnit : unmanaged
    {
        if (Position > _widthsAt)
        {
            State.Widths.Pass(Tables, text[_widthsAt..Position]);
            _widthsAt = Position;
        }
    }

    /// <summary>Ends the match with a code, once the modes have changed: as a token, or as the front of one.</summary>
    public void Give<TUnit>(ReadOnlySpan<TUnit> text, ushort code, int end)
        where TUnit : unmanaged
    {
        var start = Position;
        _frontStart = code >= Tables.Outcomes.FirstMore ? start : NoFront;
        code = PassMatch(text, code, start, end);
        if (!HasFront)
        {
            tokens.Add(code, start, end);
        }
    }

    /// <summary>Moves past the match, adds the empty tokens that come before its token, and gives the code that this is to have.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private ushort PassMatch<TUnit>(ReadOnlySpan<TUnit> text, ushort code, int tokenStart, int end)
        where TUnit : unmanaged
    {
        State.PassText(Tables, text, Match.Start, end);
        Match.Step = MatchStep.None;
        Match.Start = Match.Position = end;
        PlainSince = Math.Max(PlainSince, Matcher.Origin + end);
        if (!Tables.Uses(LexerTraits.Indent) || HasFront)
        {
            State.PassKind(Tables, code);
            return code;
        }

        // Until there has been another token, a line end is that of a blank line, which is no last token.
        var outcome = Tables.Outcomes[code];
        if (outcome.BlankLineCode != 0)
        {
            State.PassKind(Tables, State.PreviousKind == KindInfo.EndOfInput ? OutcomeTable.EndOfInput : code);
            return State.Indentation.EndLine() ? code : outcome.BlankLineCode;
        }

        State.PassKind(Tables, code);
        if (State.Indentation.PassToken(outcome, text[Math.Max(0, tokenStart)..end]))
        {
            AddPassed();
            State.Indentation.ChangeLevel(Tables.Outcomes, tokenStart, tokens);
        }

        return code;
    }

    private bool TryEndMatch<TUnit>(ReadOnlySpan<TUnit> text, bool isFinal)
        where TUnit : unmanaged
    {
        var (rule, start, end) = (Tables.Rules[Match.Rule], Match.Start, Match.End);
        var code = Match.Step == MatchStep.Unterminated ? rule.UnterminatedCode
            : rule.Code == rule.CodeWithIndent ? rule.Code
            : rule.CodeIn(Tables.Modes[State.Mode]);
        if (rule.BlockBody >= 0 && State.Blocks.Size > BlockQueue.MaxSize)
        {
            Obstacle = "too many blocks have been opened on this line and wait for their bodies";
            return false;
        }

        if (rule.Remembers.Length > 0 && State.Remembered.Size > RememberedTexts.MaxSize)
        {
            Obstacle = FormattableString.Invariant($"the open modes remember more than {RememberedTexts.MaxSize:N0} characters");
            return false;
        }

        if (Match.Step == MatchStep.Matched && !TryApply(rule, text, isFinal, ref code, ref end))
        {
            return false;
        }

        if (rule.Remembers.Length > 0 && code != Tables.Outcomes.Failed)
        {
            Remember(rule, text[start..Match.End]);
        }

        // Only a block can be empty, and then it gives no token.
        var isEmpty = end == Position;
        if (Tables.Uses(LexerTraits.Blocks))
        {
            TrackBlocks(rule, code, text, end, isEmpty);
        }

        Match.Step = MatchStep.None;
        Match.Position = start;
        if (!isEmpty)
        {
            Give(text, code, end);
        }

        return true;
    }

    /// <summary>Calls the rule's callback, which may change the code and the end, and then changes the modes.</summary>
    /// <returns>False, with nothing changed, if the callback needs more input or the modes are too deep.</returns>
    private bool TryApply<TUnit>(Rule rule, ReadOnlySpan<TUnit> text, bool isFinal, ref ushort code, ref int end)
        where TUnit : unmanaged =>
            rule.Callback < 0 || Definition.Callbacks is null ? TryChangeModes(rule.Changes, code) : TryCall(rule, text, isFinal, ref code, ref end);

    private bool TryChangeModes(ReadOnlySpan<ModeChange> changes, ushort code)
    {
        if (code >= Tables.Outcomes.FirstMore && !HasFront)
        {
            _beforeFront = State;
        }

        if (changes.IsEmpty || State.TryChangeModes(changes, MaxModeDepth))
        {
            return true;
        }

        Obstacle = FormattableString.Invariant($"modes are nested more than {MaxModeDepth:N0} deep");
        return false;
    }

    private bool TryCall<TUnit>(Rule rule, ReadOnlySpan<TUnit> text, bool isFinal, ref ushort code, ref int end)
        where TUnit : unmanaged
    {
        var (match, hasReturned) = (_callback ??= new MatchState(this), false);
        match.Begin(code, end, isFinal);
        try
        {
            IsInCallback = true;
            Definition.Callbacks!.Invoke(rule.Callback, match, Units.OnlyChars(text), Units.OnlyBytes(text));
            hasReturned = true;
        }
        finally
        {
            IsInCallback = false;
            if (!hasReturned)
            {
                // The caller may go on after the exception, and save the state first.
                CatchUpWidths(text);
            }
        }

        var state = match.TakeState();
        Matcher.LookedAt = Math.Max(Matcher.LookedAt, Matcher.Origin + match.LookedAt);
        if (match.NeedsInput || !TryChangeModes(match.ChangesOr(rule.Changes), match.Code))
        {
            return false;
        }

        (code, end) = (match.Code, match.End);
        if (state != State.CallbackState)
        {
            SetCallbackState(state);
        }

        if (match.Message is { } message && code == Tables.Outcomes.Failed && tokens.Wanted.Contains(code))
        {
            tokens.Messages = new TokenMessage(Matcher.Origin + end, message, tokens.Messages);
        }

        if (end < Match.Start)
        {
            // It has given some of the front back.
            (Match.Start, State.Place, _hasLeftLanes) = (_frontStart, _beforeFront.Place, true);
        }

        return true;
    }

    public void SetCallbackState(object? state)
    {
        State.CallbackState = state;
        if (state is not null && !HasHeldCallbackState)
        {
            HasHeldCallbackState = true;
            tokens.Review();
        }
    }

    /// <summary>Keeps parts of a match for the mode that is now current. The other names keep their texts.</summary>
    private void Remember<TUnit>(Rule rule, ReadOnlySpan<TUnit> match)
        where TUnit : unmanaged
    {
        var (program, before, depth) = (PartTable.Of(Tables)!.ProgramOf(rule)!, State.Remembered, State.ModesBelow?.Depth ?? 0);
        var bounds = program.Parts.Length <= 16 ? stackalloc int[2 * program.Parts.Length] : new int[2 * program.Parts.Length];
        bounds.Clear();
        PartSearch.Find(program, program.Offer, match, 0, PartFit.AtStart, bounds);
        State.Remembered.ForgetFrom(depth);
        for (var name = rule.Remembers.Length - 1; name >= 0; name--)
        {
            var at = 2 * (rule.Remembers[name] - 1);
            _marker.Clear();
            State.Remembered.Add(depth, at < 0 ? before[name].AsSpan() : _marker.Add(match[bounds[at]..], bounds[at + 1] - bounds[at]));
        }
    }

    /// <summary>A body leaves the queue, an opener joins it, and a line end makes the oldest block due.</summary>
    private void TrackBlocks<TUnit>(Rule rule, ushort code, ReadOnlySpan<TUnit> text, int end, bool isEmpty)
        where TUnit : unmanaged
    {
        ref var blocks = ref State.Blocks;
        if (blocks.IsDue)
        {
            blocks.Dequeue();
            blocks.IsDue = isEmpty && !blocks.IsEmpty;
        }
        else if (rule.BlockBody >= 0 && Tables.Outcomes.Kinds[code] != KindInfo.Error)
        {
            // The opener of a block with a marker has exactly one part.
            Span<int> marker = [0, 0];
            var opener = text[Match.Start..Math.Max(Match.Start, Match.End)];
            if (Tables.Rules[rule.BlockBody].Extent is Extent.Block { Close.HasMarker: true } && PartTable.Of(Tables)?.ProgramOf(rule) is { } program)
            {
                PartSearch.Find(program, program.Offer, opener, 0, PartFit.AtStart, marker);
            }

            CatchUpWidths(text);
            var widths = State.Widths;
            widths.Pass(Tables, text[_widthsAt..end]);
            _marker.Clear();
            blocks.Enqueue(rule.BlockBody, widths.Indent, _marker.Add(opener[marker[0]..], marker[1] - marker[0]));
        }
        else
        {
            blocks.IsDue = rule is { IsNewLine: true, IsMore: false } && !blocks.IsEmpty;
        }
    }
}
