using Lexsmith.Buffers;
using Lexsmith.Tables;
using Lexsmith.Text;

namespace Lexsmith.Matching.Plain;

/// <summary>
/// Scans a short ASCII input straight from the automaton, while a lexer has scanned too little to have a table for the lanes.
/// A new process spends its first scan waiting for the JIT, and this is a few methods where a full scan runs through about two hundred.
/// </summary>
/// <remarks>It takes only tokens that are an offer and perhaps a body, and gives up at any other. A rewind may be quadratic, but only in a short input.</remarks>
internal static unsafe class FirstWalk
{
    public const int GaveUp = -1;

    /// <summary>Writes the wanted tokens and gives their number, or <see cref="GaveUp"/>. It gives up at a text with more units than the buffers have room for tokens.</summary>
    public static int Run<TUnit>(LexerTables tables, ReadOnlySpan<TUnit> text, bool keepsTrivia, ref TokenBuffers buffers)
        where TUnit : unmanaged
    {
        var (dfa, mode, count) = (tables.Dfa, tables.Modes[Mode.Main], 0);
        if (text.Length > TokenBuffers.Capacity || tables.UsesIndent
            || mode.UnclosedMessage is not null || mode.AtEndRules.Length > 0 || mode.UntilRules.Length > 0)
        {
            return GaveUp;
        }

        var (place, kindGroup) = (LinePlace.InputStart, tables.KindGroupOf(KindInfo.EndOfInput));
        for (int start = 0, end = 0; start < text.Length; start = end)
        {
            var accept = Longest(dfa, mode.StartAt(place, kindGroup), text, ref end);
            if (accept == GaveUp || tables.Rules[accept - Dfa.FirstRule] is not { HasEffects: false, IsMore: false, BlockBody: null, Extent: null or Extent.Regular } rule)
            {
                return GaveUp;
            }

            accept = rule.Extent is Extent.Regular regular ? Longest(dfa, regular.Body, text, ref end) : Dfa.Matched;
            if (accept == GaveUp)
            {
                return GaveUp;
            }

            var code = accept == Dfa.Matched ? rule.Code : rule.UnterminatedCode;
            buffers.Starts[count] = start;
            buffers.Ends[count] = end;
            buffers.Codes[count] = code;
            count += keepsTrivia || tables.Outcomes.Kept.Contains(code) ? 1 : 0;
            if (tables.MatchesByContext)
            {
                (place, kindGroup) = (PlaceAfter(place, text[start..end]), tables.KindGroupAfter(kindGroup, code));
            }
        }

        return count;
    }

    private static LinePlace PlaceAfter<TUnit>(LinePlace place, ReadOnlySpan<TUnit> token)
        where TUnit : unmanaged
    {
        for (var index = 0; index < token.Length; index++)
        {
            var unit = Units.At(token, index);
            place = unit is '\r' or '\n' ? LinePlace.Start : unit is ' ' or '\t' && place != LinePlace.Anywhere ? LinePlace.AfterBlanks : LinePlace.Anywhere;
        }

        return place;
    }

    /// <summary>Moves the end on to that of the longest match, and gives what that accepts; or gives up at a unit past ASCII or a lookahead.</summary>
    private static int Longest<TUnit>(Dfa dfa, int state, ReadOnlySpan<TUnit> text, ref int end)
        where TUnit : unmanaged
    {
        var best = Dfa.NoAccept;
        for (var position = end; state != Dfa.Dead; position++)
        {
            var unit = position == text.Length ? 0 : Units.At(text, position);
            var nextClass = position == text.Length ? dfa.Classes.End : dfa.Classes.Of(unit);
            if (unit >= CharacterClasses.AsciiCount || dfa.AcceptBefore(state, nextClass) >= Dfa.FirstBranch)
            {
                return GaveUp;
            }

            if (dfa.AcceptBefore(state, nextClass) is not Dfa.NoAccept and var accept)
            {
                (best, end) = (accept, position);
            }

            state = position == text.Length ? Dfa.Dead : dfa.Next(state, nextClass);
        }

        return best;
    }
}
