using Lexsmith.Context;
using Lexsmith.Matching;
using Lexsmith.Tables;

namespace Lexsmith.Lines;

/// <summary>Guesses the kind of a token that <c>more</c> has begun. It has that of its last match, which is still to come.</summary>
internal static class JoinedKinds
{
    private const int MostModesBelow = 32;

    /// <summary>
    /// The first rule that can end the token: in the modes that the open match enters, the current one, those below it, and those that their matches enter.
    /// One that changes mode goes first, since that is how such a token usually closes.
    /// </summary>
    public static Rule Guess(LexerTables tables, in ScanState state, Rule? open)
    {
        List<int> modes = [.. EnteredBy(open), state.Mode];
        for (var below = state.ModesBelow; below?.Depth > (state.ModesBelow?.Depth ?? 0) - MostModesBelow; below = below.Below)
        {
            modes.Add((int)below.Item);
        }

        for (var index = 0; index < modes.Count; index++)
        {
            var mode = tables.Modes[modes[index]];
            var offers = Outlook.From(tables, tables.StartOf(modes[index], kindGroup: 0, LinePlace.Start)).Rules;
            List<Rule> rules = [.. mode.ChangingRules.Select(rule => tables.Rules[rule]), .. offers, .. mode.UntilRules.Select(rule => tables.Rules[rule])];
            if (rules.Find(rule => !rule.IsMore && rule.Kind != KindInfo.Error) is { } last)
            {
                return last;
            }

            // A mode of the token's own that the current one goes to is nearer than the modes below.
            var seen = modes.GetRange(0, index + 1);
            modes = [.. seen, .. rules.SelectMany(EnteredBy).Concat(modes).Except(seen)];
        }

        // No rule can end it, so it will be an error, as the first rule's matches are.
        return tables.Rules[0];
    }

    private static IEnumerable<int> EnteredBy(Rule? rule) =>
        (rule?.Changes ?? []).Where(change => change.Action != ModeAction.Pop).Select(change => (int)change.Target);
}
