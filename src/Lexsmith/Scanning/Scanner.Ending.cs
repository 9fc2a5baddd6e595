using Lexsmith.Context;
using Lexsmith.Tables;

namespace Lexsmith.Scanning;

// What follows from the end of input.
internal sealed partial class Scanner
{
    /// <summary>Gives the next of the tokens that end the input.</summary>
    /// <returns>False once there are no more.</returns>
    private bool TryFinish<TUnit>(ReadOnlySpan<TUnit> text)
        where TUnit : unmanaged
    {
        if ((_frontStart != NoFront || (Tables.Traits & (LexerTraits.AtEnd | LexerTraits.Blocks | LexerTraits.Indent)) != 0) && !IsFinished)
        {
            return State.Stage == ScanStage.Running ? TryMatchAtEnd(text) : GiveLastTokens(text.Length);
        }

        State.Stage = ScanStage.Finished;
        return false;
    }

    /// <summary>Gives the token of the first <c>atend</c> rule that applies. Without one, a front that is left over is an error.</summary>
    private bool TryMatchAtEnd<TUnit>(ReadOnlySpan<TUnit> text)
        where TUnit : unmanaged
    {
        var (mode, end, stage, code) = (Tables.Modes[State.Mode], Match.Start, ScanStage.PastAtEnd, OutcomeTable.EndOfInput);
        for (var index = 0; code == OutcomeTable.EndOfInput && index < mode.AtEndRules.Length; index++)
        {
            // The indentation ends the last line itself.
            var rule = Tables.Rules[mode.AtEndRules[index]];
            if (rule.Conditions!.Hold(State.Place, Tables.KindGroups[State.PreviousKind]) && rule.CodeIn(mode) == rule.Code
                && (code = rule.Code) > 0 && !TryApply(rule, text, isFinal: true, ref code, ref end))
            {
                return false;
            }
        }

        if (HasFront && (code == OutcomeTable.EndOfInput || code >= Tables.Outcomes.FirstMore))
        {
            (code, stage) = (State.UnclosedCode(Tables) is not 0 and var unclosed ? unclosed : Tables.Outcomes.Unfinished, ScanStage.PastUnclosed);
        }

        if (HasFront)
        {
            // A scan may stop after this token, since it is not empty. A callback may even have given some of it back.
            Give(text, code, end);
            State.Stage = end < text.Length ? ScanStage.Running : stage;
            return true;
        }

        if (code != OutcomeTable.EndOfInput)
        {
            tokens.Add(code, end, end);
        }

        return GiveLastTokens(end);
    }

    private bool GiveLastTokens(int end)
    {
        if (State.Stage != ScanStage.PastUnclosed && State.UnclosedCode(Tables) is not 0 and var unclosed)
        {
            tokens.Add(unclosed, end, end);
        }

        for (; !State.Blocks.IsEmpty; State.Blocks.Dequeue())
        {
            if (Tables.Rules[State.Blocks.Oldest().BodyRule].UnterminatedCode is not 0 and var unterminated)
            {
                tokens.Add(unterminated, end, end);
            }
        }

        State.Indentation.Finish(Tables.Outcomes, end, tokens);
        (State.Stage, State.Blocks.IsDue) = (ScanStage.Finished, false);
        return false;
    }
}
