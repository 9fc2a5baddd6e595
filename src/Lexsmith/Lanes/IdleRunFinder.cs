using Lexsmith.Kernels;
using Lexsmith.Tables;

namespace Lexsmith.Lanes;

/// <summary>
/// Finds a lane table's <see cref="IdleRuns"/>. Class <c>b</c> is idle after class <c>a</c> if every state that <c>a</c> leads to stays as it is on <c>b</c>,
/// without an event.
/// </summary>
/// <remarks>
/// States that can only end as an unexpected character are left out of that test. In JSON, an <c>x</c> is either that or inside a string,
/// so the rest of the string is idle. The price is that such an error may come out too long, and so it is never believed:
/// <see cref="LaneScanner"/> hands it to the scanner.
/// </remarks>
internal static class IdleRunFinder
{
    // The least worth for which a rule is taken, in the units of Weights squared: about that of digits after a digit.
    private const int LeastWorth = 500;

    /// <returns>Null if there are none to speak of.</returns>
    public static IdleRuns? Find(LaneTable table)
    {
        if (table.Width > IdleRuns.MaxClasses)
        {
            return null;
        }

        var (idleAfter, weights, runs) = (FindIdleClasses(table), Weights(table.Lookup.Classes), new IdleRuns());
        for (var rule = 0; rule < IdleRuns.RuleCount; rule++)
        {
            // Each class's idle classes are a candidate for the run, and the one that finds most that earlier rules miss is taken.
            var worths = Array.ConvertAll(idleAfter, members => Worth(members, idleAfter, weights, runs));
            if (worths.Max() < LeastWorth)
            {
                break;
            }

            var best = idleAfter[Array.IndexOf(worths, worths.Max())];
            for (var each = 0; each < table.Width; each++)
            {
                runs.Set(rule, each, leads: Includes(idleAfter[each], best), isMember: best[each]);
            }
        }

        var classes = table.Lookup.Classes;
        if (classes.OnlyClassPastAscii is >= 0 and var only && idleAfter[only][only])
        {
            runs.Lookup = new ClassLookup(classes) { MayIgnoreSequences = true };
        }

        return Array.Exists(runs.AsFirst, roles => roles != 0) ? runs : null;
    }

    private static bool[][] FindIdleClasses(LaneTable table)
    {
        var idleAfter = new bool[table.Width][];
        for (var leader = 0; leader < table.Width; leader++)
        {
            var (idle, isSeen) = (idleAfter[leader] = new bool[table.Width], new bool[table.StateCount]);
            idle.AsSpan().Fill(true);
            for (var number = 0; number < table.StateCount; number++)
            {
                // After a handover, the state is only a guess.
                var state = table.Next(table.StateOf(number), leader, out var laneEvent);
                if (laneEvent != LaneAutomaton.Handover && !isSeen[table.NumberOf(state)])
                {
                    isSeen[table.NumberOf(state)] = true;
                    RuleOutChanges(table, state, idle);
                }
            }
        }

        return idleAfter;
    }

    private static void RuleOutChanges(LaneTable table, uint state, bool[] idle)
    {
        var isUnexpected = true;
        for (var next = 0; next < table.Lookup.Classes.Trailing && isUnexpected; next++)
        {
            table.Next(state, next, out var laneEvent);
            isUnexpected = laneEvent == LaneAutomaton.Handover || (laneEvent != LaneAutomaton.NoEvent && laneEvent == table.UnexpectedCode);
        }

        for (var next = 0; next < idle.Length && !isUnexpected; next++)
        {
            idle[next] = idle[next] && table.Next(state, next, out var laneEvent) == state && laneEvent == LaneAutomaton.NoEvent;
        }
    }

    /// <summary>Roughly how common each class is in text. This only chooses among rules that are all correct.</summary>
    private static int[] Weights(CharacterClasses classes)
    {
        var weights = new int[classes.Trailing + 1];
        for (var unit = 0; unit < CharacterClasses.AsciiCount; unit++)
        {
            weights[classes.Of(unit)] += unit switch { ' ' => 60, '\t' or '\n' => 6, >= 'a' and <= 'z' => 6, >= '0' and <= '9' => 3, > ' ' => 1, _ => 0 };
        }

        weights[classes.Of('ж')] += 10;
        weights[classes.Trailing] = 10;
        return weights;
    }

    private static int Worth(bool[] members, bool[][] idleAfter, int[] weights, IdleRuns earlier)
    {
        var worth = 0;

        // A trailing unit follows only its own code point, so it does not count as a leader.
        for (var leader = 0; leader < members.Length - 1; leader++)
        {
            for (var member = Includes(idleAfter[leader], members) ? 0 : members.Length; member < members.Length - 1; member++)
            {
                var isNew = members[member] && !earlier.Starts(leader, member);
                worth += isNew ? weights[leader] * weights[member] : 0;
            }
        }

        return worth;
    }

    private static bool Includes(bool[] set, bool[] subset)
    {
        for (var index = 0; index < set.Length; index++)
        {
            if (subset[index] && !set[index])
            {
                return false;
            }
        }

        return true;
    }
}
