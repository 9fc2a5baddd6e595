using Lexsmith.Buffers;
using Lexsmith.Kernels;
using Lexsmith.Matching.Plain;
using Lexsmith.Tables;
using Lexsmith.Text;

namespace Lexsmith.Matching.Lanes;

/// <summary>
/// Settles, in order, the tokens about which the lanes had to assume something: what a callback does, whether a long lookahead holds,
/// where mode changes lead. It cuts the run where they assumed wrongly. It leaves single mode changes to <see cref="ModeReplay"/>, which is quicker.
/// </summary>
internal sealed class TokenReview(RuleEffects effects, PlainWalker walker)
{
    private readonly CodeFinder _finder = new();

    /// <summary>The farthest position that a lookahead has read in the last <see cref="Run"/>.</summary>
    public long LookedAt { get; private set; }

    /// <returns>The position up to which the plain walker must match, which may be the run's end, or <see cref="LaneScanner.NoHandover"/>.</returns>
    public int Run<TUnit>(in LaneRequest request, ReadOnlySpan<TUnit> text, TokenRun run, int first)
        where TUnit : unmanaged
    {
        var (events, tables, modes, codes, bounds) = (request.Table.Events, request.Table.Tables, request.Context.Modes, run.Codes, run.Bounds);
        var outcomes = tables.Outcomes;
        LookedAt = 0;
        var indexes = _finder.Find(request.Kernels, run, first, new CodeRange(outcomes.FirstModeChange, ushort.MaxValue));
        for (var count = 0; count < indexes.Length;)
        {
            var index = indexes[count];
            var assumed = events[codes[index]];
            if (!assumed.NeedsReview)
            {
                if (ModeReplay.Run(request, run, indexes[count..], out var settled) is not LaneScanner.NoHandover and var handover)
                {
                    return handover;
                }

                count += settled;
                continue;
            }

            count++;
            if (outcomes[assumed.Code].Rule is { Extent: Extent.Until } until && !TryEndUntil(request, until, assumed.Overshoot, text, bounds[index], ref bounds[index + 1]))
            {
                // The plain walker takes all of the text, or the lanes would read it again after each of its tokens.
                run.Count = index;
                return bounds[index + 1];
            }

            var code = assumed.UndecidedState == Dfa.Dead ? assumed.Code : Decide(request, assumed.UndecidedState, text, bounds[index], bounds[index + 1]);
            var end = bounds[index + 1];
            if (outcomes[code].Rule is not { } rule || !effects.TryApply(rule, text, index, ref code, ref end))
            {
                run.Count = index;
                return run.End + 1;
            }

            codes[index] = code;
            if (end != bounds[index + 1] || modes.Current != assumed.Mode || (tables.KindGroupCount > 1 && code != assumed.Code && !GoesOnAlike(request.Table, assumed, code, text, end)))
            {
                (bounds[index + 1], run.Count) = (end, index + 1);
                return end;
            }
        }

        return LaneScanner.NoHandover;
    }

    /// <summary>Whether the text after a token is matched alike with its true code and with the assumed one, whatever came before it.</summary>
    private static bool GoesOnAlike<TUnit>(LaneTable table, LaneEvent assumed, ushort code, ReadOnlySpan<TUnit> text, int end)
        where TUnit : unmanaged
    {
        // The groups after each code, if the one before it was the first or any other.
        var tables = table.Tables;
        var (group, laterGroup) = (tables.KindGroupAfter(0, code), tables.KindGroupAfter(1, code));
        var (assumedGroup, assumedLaterGroup) = (tables.KindGroupAfter(0, assumed.Code), tables.KindGroupAfter(1, assumed.Code));
        if (group == assumedGroup && laterGroup == assumedLaterGroup)
        {
            return true;
        }

        // Few rules ask for the last kind, so two walks from either group mostly meet in the next token.
        var isPlaceKnown = !tables.UsesLineStart || Units.At(text, end - 1) > ' ';
        return group == laterGroup && assumedGroup == assumedLaterGroup && isPlaceKnown
            && LoneLane.Meet(table, table.StartState(assumed.Mode, group), table.StartState(assumed.Mode, assumedGroup), text[end..]);
    }

    /// <summary>Moves the end of an <c>until</c> token back to its literal, and tells whether the rule's lookaheads are known to hold there.</summary>
    private bool TryEndUntil<TUnit>(in LaneRequest request, Rule rule, int overshoot, ReadOnlySpan<TUnit> text, int start, ref int end)
        where TUnit : unmanaged
    {
        end = Units.Back(text, end, overshoot);
        var (holds, lookaheads) = (((Extent.Until)rule.Extent!).Followers.Allows(text, end), walker.Lookaheads);
        foreach (var lookahead in rule.Conditions?.Lookaheads ?? [])
        {
            lookaheads.BeginToken(request.Origin + start);
            holds = holds && lookaheads.Passes(request.Table.Tables.Dfa, lookahead, text[start..], end - start, request.IsFinal) == true;
            LookedAt = Math.Max(LookedAt, (long)start + lookaheads.LookedAt);
        }

        return holds;
    }

    /// <summary>Takes the branches at a token's end, and gives its code; or that of the end of input, which has no rule, if the plain walker must decide.</summary>
    private ushort Decide<TUnit>(in LaneRequest request, int state, ReadOnlySpan<TUnit> text, int start, int end)
        where TUnit : unmanaged
    {
        var (tables, lookaheads) = (request.Table.Tables, walker.Lookaheads);
        var (dfa, nextClass) = (tables.Dfa, tables.Dfa.Classes.Of(Units.Decode(text, end).Value));
        lookaheads.BeginToken(request.Origin + start);
        while (dfa.BranchBefore(state, nextClass) is { } branch)
        {
            state = lookaheads.Take(dfa, branch, text[start..], end - start, request.IsFinal) ?? Dfa.Dead;
        }

        LookedAt = Math.Max(LookedAt, (long)start + lookaheads.LookedAt);
        return LaneAutomaton.RuleEndingIn(tables, state, nextClass)?.CodeIn(tables.Modes[request.Context.Modes.Current]) ?? OutcomeTable.EndOfInput;
    }
}
