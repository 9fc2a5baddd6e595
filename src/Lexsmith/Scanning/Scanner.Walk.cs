using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using Lexsmith.Kernels;
using Lexsmith.Matching;
using Lexsmith.Tables;
using Lexsmith.Text;

namespace Lexsmith.Scanning;

// The inner loop, where a scan spends nearly all its time.
internal sealed partial class Scanner
{
    /// <summary>Whether the state is one in which every token has an effect, or may lose to an <c>until</c> rule.</summary>
    private bool WatchesEveryToken => _frontStart != NoFront || State.Place == LinePlace.InputStart || !State.Blocks.IsEmpty
        || (Tables.Uses(LexerTraits.Indent) && !State.Indentation.HasToken)
        || (Tables.Uses(LexerTraits.Until) && Tables.Modes[State.Mode].UntilRules.Length > 0);

    /// <summary>
    /// Walks the automaton over ASCII characters, and goes from token to token while their rules need nothing else. It stops before any other step,
    /// such as a rewind, and leaves that to <see cref="Matcher.Advance"/>, which can take every step and so is its safe twin.
    /// </summary>
    /// <remarks>
    /// It makes no call, which keeps its variables in registers. It reads the automaton without bounds checks, as <see cref="Dfa.Words"/> allows.
    /// </remarks>
    [MethodImpl(KernelSet.Optimized)]
    private void WalkAscii<TUnit>(ReadOnlySpan<TUnit> text, bool isFinal, int maxCount, int stopAt)
        where TUnit : unmanaged
    {
        const LexerTraits Watching = LexerTraits.InputStart | LexerTraits.Blocks | LexerTraits.Indent | LexerTraits.Until;
        var plainLimit = _frontStart != NoFront || ((Tables.Traits & Watching) != 0 && WatchesEveryToken) ? 0u : DfaLayout.NotPlain;
        var found = tokens;
        found.Reserve(1);
        maxCount = Math.Min(maxCount, found.Codes.Length);
        stopAt = Math.Min(stopAt, text.Length);
        Matcher.Steps -= Match.Position;

        // A start of 0 stands for one that depends on each token.
        nint start = Tables.Uses(LexerTraits.LineStart | LexerTraits.PreviousKind | LexerTraits.Callbacks) ? 0 : State.StartIn(Tables);
        nint position = Match.Position, state = Match.State, stateCount = Tables.Dfa.StateCount;
        ref var columns = ref Unsafe.Add(ref MemoryMarshal.GetReference(Tables.Dfa.Words.AsSpan()), DfaLayout.Columns);
        while (true)
        {
            nint column;
            if ((uint)position < (uint)text.Length)
            {
                nint unit = Units.At(text, (int)position);
                if (unit >= DfaLayout.AsciiCount)
                {
                    break;
                }

                column = Unsafe.Add(ref Unsafe.Add(ref columns, DfaLayout.AsciiColumns - DfaLayout.Columns), unit);
            }
            else if (isFinal)
            {
                column = DfaLayout.FirstClassColumn + Tables.Dfa.EndClass;
            }
            else
            {
                break;
            }

            nint accept = Unsafe.Add(ref columns, state);
            if (accept == DfaLayout.DependsOnNext
                && (accept = Tables.Dfa.AcceptByClass((int)state, (int)column - DfaLayout.FirstClassColumn)) >= Dfa.FirstBranch)
            {
                break;
            }

            ref var successors = ref Unsafe.Add(ref columns, column * stateCount);
            nint next = Unsafe.Add(ref successors, state);
            if (next != Dfa.Dead)
            {
                if (accept != Dfa.NoAccept)
                {
                    Match.Accept = (int)accept;
                    Match.AcceptState = (int)state;
                    Match.End = (int)position;
                }

                position++;
                if (next == state && position <= text.Length - LoopSearch.Width)
                {
                    nint loop = Unsafe.Add(ref Unsafe.Add(ref columns, DfaLayout.LoopColumn * stateCount), state);
                    ref var set = ref Unsafe.Add(ref columns, Tables.Dfa.Loops - DfaLayout.Columns + (loop * DfaLayout.LoopLength));
                    position = LoopSearch.Pass(ref set, ref MemoryMarshal.GetReference(text), position, text.Length);
                }

                state = next;
                continue;
            }

            var code = Arrays.At(Tables.PlainRules, accept);
            if (code >= plainLimit)
            {
                if ((ushort)code < plainLimit)
                {
                    // An opener has won, and its body follows.
                    Match.Rule = (int)accept - Dfa.FirstRule;
                    Match.Step = MatchStep.Body;
                    Match.Accept = Dfa.NoAccept;
                    Match.End = (int)position;
                    state = (nint)(code >> 16);
                    continue;
                }

                if (accept != Dfa.Matched || (code = (ushort)Arrays.At(Tables.PlainRules, Dfa.FirstRule + Match.Rule)) >= plainLimit)
                {
                    break;
                }

                Match.Step = MatchStep.Offers;
            }

            nint count = found.Count;
            Arrays.At(found.Starts, count) = Match.Start;
            Arrays.At(found.Ends, count) = (int)position;
            Arrays.At(found.Codes, count) = (ushort)code;
            found.Count = (int)(count += (nint)(((code - found.Wanted.First) - (long)found.Wanted.Count) >>> 63));
            if ((state = start) == 0)
            {
                State.PassKind(Tables, (int)code);
                State.PassText(Tables, text, Match.Start, (int)position);
                state = State.StartIn(Tables);
            }

            Match.Start = (int)position;
            if (position >= stopAt || count >= maxCount)
            {
                Match.Step = MatchStep.None;
                break;
            }

            // The character that ended this token is the first of the next. No offer is empty, so the start accepts nothing.
            state = Unsafe.Add(ref successors, state);
            position++;
        }

        Match.Position = (int)position;
        Match.State = (int)state;
        Matcher.Steps += position;
    }
}
