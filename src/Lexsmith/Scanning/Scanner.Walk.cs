using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using Lexsmith.Kernels;
using Lexsmith.Matching;
using Lexsmith.Tables;
using Lexsmith.Text;

namespace Lexsmith.Scanning;

// The loop that cuts tokens, where a scan spends nearly all its time.
internal sealed partial class Scanner
{
    private const LexerTraits WatchingTraits = LexerTraits.InputStart | LexerTraits.Blocks | LexerTraits.Indent | LexerTraits.Until;

    // What the loop compares with. As locals, these would crowd its variables out of the registers.
    private nint _stateCount, _lastBeforeEndings, _firstQuick, _lastUnwanted, _maxCount, _limit, _length, _end;

    /// <summary>Whether the state is one in which every token has an effect, or may lose to an <c>until</c> rule.</summary>
    private bool WatchesEveryToken => (Tables.Uses(LexerTraits.Indent) && !State.Indentation.HasToken)
        || State.Place == LinePlace.InputStart || !State.Blocks.IsEmpty
        || (Tables.Uses(LexerTraits.Until) && Tables.Modes[State.Mode].UntilRules.Length > 0);

    private bool IsInOffersToCut => Match.Step == MatchStep.Offers && Matcher.MayBeCut(State);

    /// <summary>Has the loop go on with the match, if it can, and brings the state up to date with the tokens that it gives.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void WalkOn<TUnit>(ReadOnlySpan<TUnit> text, bool isFinal, int maxCount, int limit)
        where TUnit : unmanaged
    {
        var (traits, count, start) = (Tables.Traits, tokens.Count, Match.Start);
        if (Match.Step > MatchStep.Body || Matcher.Origin + Match.Position < Matcher.FailuresEnd || ((traits & LexerTraits.Until) != 0 && IsInOffersToCut))
        {
            return;
        }

        tokens.Reserve(3);
        var isWatched = Match.Position >= limit || ((traits & WatchingTraits) != 0 && WatchesEveryToken);
        Walk(text, isFinal, Math.Min(maxCount, tokens.Codes.Length - 2), isWatched ? -1 : limit);
        if ((traits & LexerTraits.ChangedByPlainTokens) != 0)
        {
            PassLastKind(tokens.Codes, count, tokens.Count);
            State.PassText(Tables, text, start, Match.Start);
        }
    }

    /// <summary>Takes note of the last of some codes that is not trivia.</summary>
    private void PassLastKind(ushort[] codes, int first, int end)
    {
        while (--end >= first && !Tables.Outcomes.Kept.Contains(codes[end]))
        {
        }

        State.PreviousKind = end < first ? State.PreviousKind : Tables.PreviousKinds[codes[end]];
    }

    /// <summary>
    /// Walks the automaton over the characters that need no decoding, and by its <i>shortcuts</i> from token to token. A shortcut stands in place
    /// of a dead transition. It leads to a <i>twin</i> of the next token's first state, whose number is high enough to tell that a token has ended.
    /// The loop stops before any other step, such as a rewind or the end of a match with an effect. <see cref="Matcher.Step"/> takes that one,
    /// and could take them all.
    /// </summary>
    /// <param name="text">The input so far.</param>
    /// <param name="isFinal">Whether the input ends with the text.</param>
    /// <param name="maxCount">It stops once the buffer has this many tokens. There must be room for two more.</param>
    /// <param name="limit">It stops before the unit here. With -1, it takes no shortcut.</param>
    /// <remarks>It makes no call, and reads the automaton without bounds checks, as <see cref="Dfa.Words"/> allows.</remarks>
    [MethodImpl(KernelSet.Optimized)]
    private void Walk<TUnit>(ReadOnlySpan<TUnit> text, bool isFinal, int maxCount, int limit)
        where TUnit : unmanaged
    {
        ref var columns = ref Unsafe.Add(ref Arrays.Start(Tables.Dfa.Words), DfaLayout.Columns);
        _stateCount = Header(ref columns, DfaLayout.StateCount);
        _lastBeforeEndings = Header(ref columns, DfaLayout.FirstEnding) - 1;
        _firstQuick = limit < 0 ? int.MaxValue : Header(ref columns, DfaLayout.FirstQuick);
        _lastUnwanted = tokens.Wanted.First - 1;
        _maxCount = maxCount;
        _length = text.Length;
        _limit = (uint)limit < (uint)text.Length ? limit : text.Length;
        _end = isFinal ? text.Length : -1;

        ref var units = ref MemoryMarshal.GetReference(text);
        ref var starts = ref Arrays.At(tokens.Starts, 0);
        ref var ends = ref Arrays.At(tokens.Ends, 0);
        ref var codes = ref Arrays.At(tokens.Codes, 0);
        nint position = Match.Position, state = Match.State, count = tokens.Count;
        Unsafe.Add(ref starts, count) = Position;
        while (true)
        {
            nint column;
            if (position < _limit)
            {
                nint unit = typeof(TUnit) == typeof(byte) ? (byte)(object)Unsafe.Add(ref units, position) : (char)(object)Unsafe.Add(ref units, position);
                column = unit < DfaLayout.AsciiCount ? Header(ref Unsafe.Add(ref columns, unit), DfaLayout.AsciiColumns) : DfaLayout.PastAsciiColumn;
            }
            else if (position == _end)
            {
                column = DfaLayout.FirstClassColumn + Header(ref columns, DfaLayout.ClassCount);
            }
            else
            {
                break;
            }

            var next = Cell(ref columns, column, state);
            if (next >= _firstQuick)
            {
                // Tokens end unpredictably, so each step writes as though one did, and signs tell whether that counts.
                // A start that does not count goes to a spare slot.
                nint code = Unsafe.Add(ref columns, state), hasEnded = (nint)((long)(_lastBeforeEndings - next) >> 63);
                state = next;
                Unsafe.Add(ref ends, count) = (int)position;
                Unsafe.Add(ref codes, count) = (ushort)code;
                count -= hasEnded & (nint)((long)(_lastUnwanted - code) >> 63);
                Unsafe.Add(ref Unsafe.Add(ref starts, 1), count + hasEnded) = (int)position;
                position++;
                if (count < _maxCount)
                {
                    continue;
                }

                state = _lastBeforeEndings + 1;
                break;
            }

            if (next == Dfa.Dead || next >= Header(ref columns, DfaLayout.FirstTwin))
            {
                break;
            }

            // The next state may accept nothing, and then the match ends here.
            var accept = Cell(ref columns, DfaLayout.AcceptColumn, state);
            if (accept == DfaLayout.DependsOnNext)
            {
                column += ((Header(ref columns, DfaLayout.ClassCount) + 1) * Cell(ref columns, DfaLayout.AcceptRowColumn, state)) - DfaLayout.FirstClassColumn;
                accept = Unsafe.Add(ref columns, Tables.Dfa.AcceptRows - DfaLayout.Columns + (2 * column));
            }

            if (accept != Dfa.NoAccept)
            {
                Match.Accept = (int)accept;
                Match.AcceptState = (int)state;
                Match.End = (int)position;
            }

            position++;
            state = next;
            if (Cell(ref columns, DfaLayout.LoopColumn, state) is >= DfaLayout.FirstLoop and var loop)
            {
                ref var sets = ref Unsafe.Add(ref columns, (nint)Tables.Dfa.Loops - DfaLayout.Columns - (DfaLayout.FirstLoop * DfaLayout.LoopLength));
                position = LoopSearch.Pass(ref Unsafe.Add(ref sets, loop * DfaLayout.LoopLength), ref units, position, in _length);
            }
        }

        Matcher.Steps += position - Match.Position;
        tokens.Count = (int)count;
        Match.State = (int)(state ^ Cell(ref columns, DfaLayout.OriginalColumn, state));
        Match.Position = (int)position;
        if (Position != Unsafe.Add(ref starts, count))
        {
            Match.Start = Unsafe.Add(ref starts, count);
            Match.Step = MatchStep.Offers;
            _frontStart = NoFront;
        }

        if (state == _lastBeforeEndings + 1)
        {
            // The twin of the dead state has read nothing of the next match.
            Match.Step = MatchStep.None;
            Match.Position = Match.Start;
        }
        else if (Cell(ref columns, DfaLayout.BodyRuleColumn, state) is > 0 and var bodyRule)
        {
            Match.Step = MatchStep.Body;
            Match.Rule = (int)bodyRule - 1;
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static nint Header(ref char columns, int index) => Unsafe.Add(ref columns, index - DfaLayout.Columns);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private nint Cell(ref char columns, nint column, nint state) => Unsafe.Add(ref Unsafe.Add(ref columns, column * _stateCount), state);
}
